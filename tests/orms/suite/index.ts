// The tests that every library must pass. Each file in the folder above describes one library to
// this suite, with the snippet that docs/orms.md shows for it.
import { describe } from 'vitest';
import type { Library } from './application.ts';
import { testConnections } from './connections.ts';
import { testDeliveries } from './deliveries.ts';
import { testRun } from './run.ts';
import { testSagas } from './sagas.ts';
import { testStoring } from './storing.ts';

export function testLibrary(library: Library) {
  // On PGlite, `pnpm test` has time for the first group only.
  const slow = { tags: ['slow'] };
  describe(`${library.name}: transactions.run`, () => testRun(library));
  describe(`${library.name}: storing messages`, slow, () => testStoring(library));
  describe(`${library.name}: deliveries`, slow, () => testDeliveries(library));
  describe(`${library.name}: sagas`, slow, () => testSagas(library));
  if (library.name !== 'PGlite')
    describe(`${library.name}: connections`, slow, () => testConnections(library));
}
