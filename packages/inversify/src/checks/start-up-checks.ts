// This folder finds wiring mistakes at start-up, without building any handler. `checkWiring` runs
// every check. A certain mistake is returned as an error, which core adds to one
// `ConfigurationError`. Wiring that the user may have intended only gets a warning.
import type { Class, MediatorError, StartUp } from '@mediant/core';
import { warn } from '../diagnostics.js';
import type { LoadedSources } from '../discovery/load-sources.js';
import type { MediatorBindings } from '../injection/mediator-bindings.js';
import { checkDependencies } from './dependencies.js';
import { checkUnexportedHandlers, warnOfEntryFileHandlers } from './unexported-handlers.js';
import { checkUnhandledMessages } from './unhandled-messages.js';

interface Wiring {
  readonly loaded: LoadedSources;
  readonly bindings: MediatorBindings;
  readonly allowUnhandled: readonly Class[];
}

export function* checkWiring(
  startUp: StartUp,
  { loaded, bindings, allowUnhandled }: Wiring,
): Iterable<MediatorError> {
  const unexported = checkUnexportedHandlers(startUp, loaded.files);
  yield* [...loaded.faults, ...unexported];
  if (loaded.entryFile) warnOfEntryFileHandlers(startUp, loaded.entryFile);
  // If a file failed to load, it may well hold the handlers that these checks would miss.
  if (loaded.faults.length === 0) {
    if (unexported.length === 0) warnIfNoHandlerDiscovered(startUp, loaded);
    yield* checkUnhandledMessages(startUp, allowUnhandled);
  }
  yield* checkDependencies(bindings.inspector, bindings.handlerClasses);
}

/** A single glob may well match only messages, but all the globs together should find a handler. */
function warnIfNoHandlerDiscovered(startUp: StartUp, { globs, files }: LoadedSources): void {
  if (globs.length === 0 || files.some(({ module }) => startUp.handlersIn?.(module)[0])) return;
  const patterns = globs.map((glob) => `"${glob}"`).join(', ');
  warn(
    `"discover" found no handler in the files that match ${patterns}. Check the globs, and that the files export their decorated classes.`,
  );
}
