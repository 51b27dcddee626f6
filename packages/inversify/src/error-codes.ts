// Adds this package's error codes to those that core's `isMediatorError` accepts.
import type { MediatorError } from '@mediant/core';

declare module '@mediant/core' {
  interface MediatorErrorCodes {
    ALREADY_ADDED: MediatorError;
    AMBIGUOUS_DEPENDENCY: MediatorError;
    ASYNC_DEPENDENCY: MediatorError;
    CAPTIVE_DEPENDENCY: MediatorError;
    CIRCULAR_DEPENDENCY: MediatorError;
    IMPORT_FAILED: MediatorError;
    MISSING_INJECT: MediatorError;
    NOTHING_DISCOVERED: MediatorError;
    OUTSIDE_SCOPE: MediatorError;
    SCOPE_VALUE_MISSING: MediatorError;
    UNBOUND_DEPENDENCY: MediatorError;
    UNDECLARED_SCOPE_VALUE: MediatorError;
    UNEXPORTED_HANDLER: MediatorError;
  }
}
