import { type Command, type HandlerInfo, type IMediator, MediatorError } from '@mediant/core';
import { correlationIdOf, DECODED_MESSAGE, type DecodedMessage } from './decoded-message.js';
import { DELIVERY, type Delivery } from './delivery.js';
import type { DeliveryTransaction } from './delivery-transaction.js';

/** Entries that every delivery of a worker gets in its `context.items`. */
export type ContextItems = readonly (readonly [symbol, unknown])[];

interface DispatchSettings {
  readonly contextItems: ContextItems;
  readonly transaction?: DeliveryTransaction | undefined;
  readonly signal?: AbortSignal;
}

/**
 * Sends or publishes a stored message through the mediator's ordinary pipeline. An event reaches
 * only the one handler that the delivery is for. Resolves to whether that handler was selected to
 * run.
 */
export async function dispatchMessage(
  mediator: IMediator,
  decoded: DecodedMessage,
  delivery: Delivery,
  { contextItems, transaction, signal }: DispatchSettings,
): Promise<boolean> {
  const { supported, message, headers } = decoded;
  const selected = new Set<HandlerInfo>();
  function handlerFilter(handler: HandlerInfo): boolean {
    const isTarget = delivery.handler !== undefined && handler.name === delivery.handler;
    if (!supported.isCommand && !isTarget) return false;
    // The filter runs again if a behavior calls `next` again, as a retry behavior does.
    if (transaction && selected.has(handler)) {
      void transaction.rollBackIfOpen();
      throw retriedInTransaction(handler);
    }
    selected.add(handler);
    return true;
  }

  const settings = {
    signal,
    tags: headers.tags,
    correlationId: correlationIdOf(decoded),
    causationId: headers.causationId,
    items: [[DELIVERY, delivery], [DECODED_MESSAGE, decoded], ...contextItems] as const,
    around: transaction?.around,
    handlerFilter,
    throwIfNoHandler: false,
  };
  await (supported.isCommand
    ? mediator.send(message as Command<unknown>, settings)
    : mediator.publish(message, settings));
  await transaction?.ensureCommitted();
  return selected.size > 0;
}

function retriedInTransaction({ label }: HandlerInfo): MediatorError {
  return new MediatorError(
    'TRANSACTION_ENDED',
    `A behavior ran ${label} again within one transactional delivery, which would repeat its writes. Leave retries to the worker: skip them when deliveryOf(context) is set.`,
  );
}
