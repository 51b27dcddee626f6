// Adds this package's error codes to those that core's `isMediatorError` accepts.
import type { MediatorError } from '@mediant/core';

declare module '@mediant/core' {
  interface MediatorErrorCodes {
    ALREADY_ADDED: MediatorError;
    MISSING_INJECT: MediatorError;
    NOT_READY: MediatorError;
    UNBOUND_DEPENDENCY: MediatorError;
    UNDECLARED_SCOPE_VALUE: MediatorError;
    UNREGISTERED_HANDLER: MediatorError;
    UNSUPPORTED_NEST: MediatorError;
  }
}
