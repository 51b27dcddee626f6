import type { MediatorError } from '@mediant/core';

// Lets `isMediatorError` accept this package's codes. docs/errors-and-limits.md explains each of
// them.
declare module '@mediant/core' {
  interface MediatorErrorCodes {
    AWAITING_WORKER: MediatorError;
    DATABASE_TIMEOUT: MediatorError;
    DELIVERY_EXPIRED: MediatorError;
    EXPECTATION_FAILED: MediatorError;
    INVALID_DURABLE: MediatorError;
    INVALID_SAGA: MediatorError;
    INVALID_SAGA_KEY: MediatorError;
    MESSAGE_TOO_LARGE: MediatorError;
    MIGRATION_NEEDED: MediatorError;
    NO_DELIVERY: MediatorError;
    NO_SPARE_CONNECTION: MediatorError;
    NOT_STORED: MediatorError;
    POLLING_ONLY: MediatorError;
    POOL_TOO_SMALL: MediatorError;
    QUEUE_WARNING: MediatorError;
    RETIRED: MediatorError;
    SAGA_NOT_DURABLE: MediatorError;
    STOPPED: MediatorError;
    TRANSACTION_CONTROL: MediatorError;
    TRANSACTION_ENDED: MediatorError;
    UNKNOWN_FORMAT: MediatorError;
    UNKNOWN_HANDLER: MediatorError;
    UNKNOWN_MESSAGE: MediatorError;
    UNKNOWN_VALUE: MediatorError;
    UNKNOWN_VERSION: MediatorError;
    UNSTORABLE: MediatorError;
  }
}
