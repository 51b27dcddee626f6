import { deserialize } from '../messages/deserialize.js';
import type { Envelope, Headers } from '../messages/envelope.js';
import { type Codec, keepEncoded } from '../values/codec.js';
import type { Delivery } from './delivery.js';
import type { SupportedMessage } from './supported-messages.js';

/**
 * A stored message whose payload and headers have been deserialized, so that it can be dispatched.
 */
export interface DecodedMessage {
  readonly envelope: Envelope;
  readonly headers: Headers;
  readonly supported: SupportedMessage;
  /** An instance of the user's class. */
  readonly message: object;
  /**
   * A saga sets this when it finds that only a newer worker can run the step. The job is then
   * released without spending an attempt. Throwing alone would not do, since an error handler could
   * swallow that.
   */
  postponedBecause?: Error;
  /**
   * A saga sets this to the key of the instance that the message is for. It is stored with a
   * failure, so that the instance can show its dead letters.
   */
  sagaKey?: string;
}

/** The key of the {@link DecodedMessage} in a delivery's `context.items`. */
export const DECODED_MESSAGE = Symbol('decoded message');

export function decodeMessage(
  envelope: Envelope,
  supported: SupportedMessage,
  codec: Codec,
): DecodedMessage {
  const headers = codec.read<Headers>(envelope.headers);
  const message = deserialize(envelope, supported.definition, codec);
  return { envelope, headers, supported, message };
}

/** Builds the object that `deliveryOf(context)` gives to a handler. */
export function createDelivery(
  decoded: Pick<DecodedMessage, 'envelope' | 'headers'>,
  handler: string | undefined,
  attempt: number,
  transaction: Delivery['transaction'],
): Delivery {
  const { id, name, scheduledFor } = decoded.envelope;
  const delivery = {
    messageId: id,
    name,
    handler,
    attempt,
    metadata: decoded.headers.metadata ?? {},
    transaction,
    ...(scheduledFor && { scheduledFor: new Date(scheduledFor) }),
  };
  // This member is not enumerable, because users' tests compare whole deliveries with literals.
  return Object.defineProperty(delivery, 'correlationId', { value: correlationIdOf(decoded) });
}

/** Describes the attempt for `onError` when its message could not be decoded. */
export function undecodedDelivery(
  envelope: Envelope,
  handler: string | undefined,
  attempt: number,
  codec: Codec,
): Delivery {
  let headers: Headers = {};
  try {
    headers = { ...codec.read<Headers>(envelope.headers, keepEncoded) };
  } catch {
    // The error that is being reported already says that the job is damaged.
  }
  return createDelivery({ envelope, headers }, handler, attempt, undefined);
}

export function correlationIdOf({
  envelope,
  headers,
}: Pick<DecodedMessage, 'envelope' | 'headers'>): string {
  return headers.correlationId ?? envelope.id;
}
