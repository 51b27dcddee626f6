export { createDurableMediator } from './create-durable-mediator.js';
export { type Delivery, deliveryOf, ITransactional } from './delivery/delivery.js';
export { DurableMediator } from './durable-mediator.js';
export { Durable, type Versioning } from './messages/durable.js';
export type { DurableOptions, StoreOptions, WorkOptions } from './options.js';
export type { SqlClient, Transaction } from './storage/connection.js';
export type { DeadLetter } from './storage/dead-letters.js';
