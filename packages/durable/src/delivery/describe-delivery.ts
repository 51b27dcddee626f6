import { safeLine } from '../safe-text.js';
import type { Delivery } from './delivery.js';

/**
 * Describes a delivery in one line for a log, as the default `onError` does. Control characters are
 * escaped, because a correlation id may have come from a request's header.
 *
 * @example
 * ```ts
 * function onError(error: unknown, delivery?: Delivery) {
 *   logger.error({ error }, delivery && describeDelivery(delivery));
 * }
 * ```
 */
export function describeDelivery(delivery: Delivery): string {
  const { name, messageId, handler, attempt, correlationId } = delivery;
  const details = [
    `message ${messageId}`,
    handler !== undefined && `handler ${handler}`,
    `attempt ${attempt}`,
    correlationId !== undefined && `correlation id ${JSON.stringify(String(correlationId))}`,
  ];
  return safeLine(`Delivery of ${name} (${details.filter(Boolean).join(', ')})`);
}
