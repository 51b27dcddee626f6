// The arguments of `storeAll`, and their checks.
import { Command, type IEvent, MediatorError } from '@mediant/core';
import { requireOption } from '../checks.js';
import { isMessageOfKind, type MessageKind } from './serialize.js';
import type { StoreOptions } from './store-options.js';

/** One message for `storeAll`, with its own options. */
export interface StoreEntry extends Omit<StoreOptions, 'transaction'> {
  /** A `@Durable` command or event. */
  readonly message: Command<unknown> | IEvent;
  /** The whole list has one transaction, which goes in the second argument of `storeAll`. */
  readonly transaction?: never;
}

/** A message to store, as `publish` or `send` would have been given it. */
export interface StoreRequest {
  readonly kind: MessageKind;
  readonly message: object;
  readonly options: StoreOptions;
}

export function readEntries(entries: readonly StoreEntry[], listOptions: object): StoreRequest[] {
  requireOption(Array.isArray(entries), 'entries', 'an array of { message, ...options }');
  // This also refuses a transaction that is passed without its braces.
  requireOption(
    Object(listOptions) === listOptions &&
      !('query' in listOptions || 'executeSql' in listOptions) &&
      Object.keys(listOptions).every((key) => key === 'transaction'),
    'options',
    '{ transaction } or left out. Every other option goes on an entry',
  );
  // Unlike `map`, `Array.from` visits the holes of a sparse array.
  return Array.from(entries, (entry, index) => {
    const { message, ...options } = Object(entry);
    const kind = message instanceof Command ? 'command' : 'event';
    if (!isMessageOfKind(kind, message)) {
      throw new MediatorError(
        'INVALID_MESSAGE',
        `storeAll() stores commands and events only. Make entry ${index} a { message } that holds an instance of a @Durable class.`,
      );
    }
    requireOption(
      !('transaction' in options),
      'transaction',
      `given for the whole list, as in storeAll(entries, { transaction }), and not on entry ${index}`,
    );
    return { kind, message, options };
  });
}
