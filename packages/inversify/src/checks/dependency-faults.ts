import { MediatorError } from '@mediant/core';

// Each takes the path from a handler to the fault.

const fault = (code: string, problem: string) => (path: string) =>
  new MediatorError(code, `${path}: ${problem}`);

export const unbound = fault(
  'UNBOUND_DEPENDENCY',
  'the last of these is not bound. Bind it before addMediator, or mark it @optional().',
);
export const undefinedToken = fault(
  'UNBOUND_DEPENDENCY',
  '@inject was given undefined. Look for a circular import.',
);
export const ambiguous = fault(
  'AMBIGUOUS_DEPENDENCY',
  'the last of these has several bindings. Remove one, or use @named or @multiInject.',
);
export const circular = fault(
  'CIRCULAR_DEPENDENCY',
  'these depend on each other. Move what they share into a service of its own.',
);
export const inheritedConstructor = fault(
  'MISSING_INJECT',
  'the last of these inherits a constructor whose arguments Inversify would leave undefined. Add @injectFromHierarchy().',
);

export function captive(path: string, singleton: string): MediatorError {
  return new MediatorError(
    'CAPTIVE_DEPENDENCY',
    `${path}: the singleton ${singleton} would keep one scope's service for ever. Make it transient or scoped.`,
  );
}
