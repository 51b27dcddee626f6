export type { Retirement } from './catalog/retirement.js';
export { createDurableMediator } from './create-durable-mediator.js';
export type { EmbeddedDatabase } from './database/embedded.js';
export type { SqlClient, Transaction } from './database/user-transaction.js';
export { type Delivery, deliveryOf, ITransactional } from './delivery/delivery.js';
export { describeDelivery } from './delivery/describe-delivery.js';
export type { DurableObserver, ObservedDelivery, ObservedStore } from './delivery/observers.js';
export type { WorkOptions } from './delivery/work-options.js';
export { DurableMediator, DurableRuntime, ManagedDurableMediator } from './durable-mediator.js';
export type { DurableOptions } from './durable-options.js';
// This line exports nothing. It makes the compiler load this package's error codes.
export type {} from './error-codes.js';
export { Durable, type Versioning } from './messages/durable.js';
export type { StoreEntry } from './messages/store-entries.js';
export type { StoreOptions } from './messages/store-options.js';
export type { DurableHealth } from './operations/health.js';
export type { AwaitingWorker, DurableStatus, JobCounts, SagaCounts } from './operations/status.js';
export { Outbox, type OutboxDefaults, outboxOf } from './outbox/outbox.js';
export type {
  Failure,
  RuntimeSagas,
  SagaContext,
  SagaDeadLetter,
  SagaInstance,
  SagaKeyContext,
  SagaListOptions,
  SagaPurgeOptions,
  SagaSendOptions,
  SagaStatus,
  Sagas,
} from './sagas/contracts.js';
export {
  ContinuedBy,
  type ContinuedByOptions,
  OnFailure,
  OnTimeout,
  Saga,
  type SagaOptions,
  StartedBy,
  type StepOptions,
} from './sagas/decorators.js';
export type { ScheduleOptions } from './schedules/scheduler.js';
export type { DeadLetter } from './storage/dead-letters.js';
export type { RetryPolicy } from './storage/retry-policy.js';
export type { StoredError } from './storage/stored-error.js';
export {
  RecordingDurableMediator,
  type RecordingOptions,
  type StoredMessage,
} from './testing/recording-durable-mediator.js';
export { SagaTest, type SagaTestOptions } from './testing/saga-test.js';
export { Transactions, type TransactionsDefinition } from './transactions/contracts.js';
export { defineTransactions } from './transactions/transaction-manager.js';
export { type Storable, storable } from './values/storable.js';
