export { createDurableMediator } from './create-durable-mediator.js';
export { type Delivery, deliveryOf, ITransactional } from './delivery/delivery.js';
export { DurableMediator } from './durable-mediator.js';
export { Durable, type Versioning } from './messages/durable.js';
export type { DurableOptions, RetryPolicy, StoreOptions, WorkOptions } from './options.js';
export type { SqlClient } from './storage/connection.js';
export type { DeadLetter, StoredError } from './storage/dead-letters.js';
