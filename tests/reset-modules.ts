// Vitest runs this before each test file. A worker process runs several files in turn, so that it
// loads Nest, PGlite and the other dependencies only once. Our own modules are loaded again for each
// file: the packages' source, the fixtures, and with them any hooks that the fixtures register.
import { vi } from 'vitest';

vi.resetModules();
vi.useRealTimers();
vi.unstubAllEnvs();
vi.unstubAllGlobals();

// Core keeps its registries on the global object, where they would outlive its modules.
globalThis[Symbol.for('@mediant/core shared state')]?.clear();
