// The errors that `checkDependencies` reports. Each function takes the path from a handler to the
// faulty dependency, such as "PlaceOrderHandler -> Orders -> Database".
import { MediatorError } from '@mediant/core';

export type ErrorForPath = (path: string) => MediatorError;

const fault = (code: string, problem: string) => (path: string) =>
  new MediatorError(code, `${path}: ${problem}`);

export const unboundError = fault(
  'UNBOUND_DEPENDENCY',
  'the last of these is not bound. Bind it before addMediator, or mark it @optional().',
);
export const undefinedTokenError = fault(
  'UNBOUND_DEPENDENCY',
  '@inject was given undefined. Look for a circular import.',
);
export const ambiguousError = fault(
  'AMBIGUOUS_DEPENDENCY',
  'the last of these has several bindings. Remove one, or use @named or @multiInject.',
);
export const circularError = fault(
  'CIRCULAR_DEPENDENCY',
  'these depend on each other. Move what they share into a service of its own.',
);
export const inheritedConstructorError = fault(
  'MISSING_INJECT',
  'the last of these inherits a constructor whose arguments Inversify would leave undefined. Add @injectFromHierarchy().',
);

/**
 * A captive dependency is a scoped service that a singleton would keep after its scope has ended.
 */
export function captiveError(path: string, singleton: string): MediatorError {
  return new MediatorError(
    'CAPTIVE_DEPENDENCY',
    `${path}: the singleton ${singleton} would keep one scope's service for ever. Make it transient or scoped.`,
  );
}
