import { createHash, randomUUID } from 'node:crypto';
import {
  Command,
  MediatorError,
  type ParsableMessage,
  parseMessage,
  Query,
  StreamQuery,
} from '@mediant/core';
import { context, propagation } from '@opentelemetry/api';
import { requireOption } from '../checks.js';
import type { Codec } from '../values/codec.js';
import { tooLarge } from '../values/value-checker.js';
import { type DurableDefinition, durableDefinitionOf } from './durable.js';
import { type Envelope, formatFor, type Headers } from './envelope.js';
import { hasLoosePrivateMembers } from './private-members.js';
import type { StoreOptions } from './store-options.js';

export type MessageKind = 'command' | 'event';

/**
 * Runs a message's schema and wraps the result in an envelope. It throws if that cannot be stored.
 */
export async function serialize(
  { name, version }: DurableDefinition,
  message: object,
  options: StoreOptions,
  { codec, maxBytes }: { codec: Codec; maxBytes: number },
): Promise<Envelope> {
  const { idempotencyKey, orderKey, tags = [] } = options;
  for (const [option, key] of Object.entries({ idempotencyKey, orderKey })) {
    requireOption(
      key === undefined || (typeof key === 'string' && key !== ''),
      option,
      'a string that is not empty',
    );
  }
  requireOption(Array.isArray(tags), 'tags', 'an array');

  // We store the schema's output, so that a default or a transform gives every retry the same
  // value.
  const parsed =
    parseMessage in message ? await (message as ParsableMessage)[parseMessage]() : message;
  const payload = codec.write({ ...parsed }, name, maxBytes);
  const headers = codec.write(headersFor(options), `The metadata of ${name}`, maxBytes);
  requireSize(name, [payload.text, headers.text], maxBytes);
  const id = idempotencyKey === undefined ? randomUUID() : deterministicUuid(name, idempotencyKey);
  const format = formatFor(payload.hasStorables || headers.hasStorables);
  return { format, id, name, version, payload: payload.text, headers: headers.text };
}

export function requireSize(name: string, texts: readonly string[], maxBytes: number): void {
  const bytes = texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0);
  if (bytes > maxBytes) throw tooLarge(name, bytes, maxBytes);
}

/**
 * Hashes texts into a version 8 UUID. Stored ids and order keys come from this function, so its
 * result for given texts must never change.
 */
export function deterministicUuid(...texts: string[]): string {
  const hex = createHash('sha256').update(JSON.stringify(texts)).digest('hex');
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-8${hex.slice(13, 16)}-8${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
}

/**
 * Returns the `@Durable` definition of a message's class, or throws an error that says what is
 * wrong.
 */
export function requireDurable(kind: MessageKind, message: unknown): DurableDefinition {
  const method = kind === 'command' ? 'send' : 'publish';
  if (!isMessageOfKind(kind, message)) {
    throw new MediatorError(
      'INVALID_MESSAGE',
      `${method}() stores ${kind}s only. Pass an instance of a @Durable ${kind} class.`,
    );
  }
  const prototype = Object.getPrototypeOf(message);
  const definition = durableDefinitionOf(prototype);
  if (definition && !hasLoosePrivateMembers(message)) return definition;
  const problem = definition
    ? '#private members, which cannot be stored. Use ordinary fields.'
    : `no stored name. Put @Durable('a.stable.name') on it.`;
  throw new MediatorError('INVALID_DURABLE', `${prototype.constructor.name} has ${problem}`);
}

/** Whether a value is an instance of a class, and is a message of this kind. */
export function isMessageOfKind(kind: MessageKind, message: unknown): message is object {
  const prototype = typeof message === 'object' && message && Object.getPrototypeOf(message);
  if (!prototype || prototype === Object.prototype) return false;
  if (message instanceof Query || message instanceof StreamQuery) return false;
  return message instanceof Command === (kind === 'command');
}

/** Collects a message's headers from its store options and from the active trace. */
export function headersFor({
  causedBy,
  correlationId,
  causationId,
  tags,
  metadata,
}: StoreOptions): Headers {
  const trace = {};
  propagation.inject(context.active(), trace);
  const headers = {
    correlationId: correlationId ?? causedBy?.correlationId,
    causationId: causationId ?? causedBy?.id,
    tags,
    metadata,
    trace: Object.keys(trace).length > 0 ? trace : undefined,
  };
  return Object.fromEntries(Object.entries(headers).filter(([, value]) => value !== undefined));
}
