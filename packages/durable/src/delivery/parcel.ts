import { MediatorError } from '@mediant/core';
import { deserialize, type Envelope, type Headers, readEnvelope } from '../messages/envelope.js';
import { revive } from '../messages/revive.js';
import type { Job } from '../storage/queues.js';
import type { Route } from './routes.js';

/** A job, read and matched with its route. */
export interface Parcel {
  readonly job: Job;
  readonly envelope: Envelope;
  readonly headers: Headers;
  readonly route: Route;
  readonly message: object;
  /** The names of the handlers that it has yet to reach. */
  readonly handlers: readonly (string | undefined)[];
}

/** Throws if this worker cannot deliver the job, however often it tried. */
export function readParcel(job: Job, routes: ReadonlyMap<string, Route>): Parcel {
  const envelope = readEnvelope(job.data);
  const { name, handler } = envelope;
  const route = routes.get(name);
  if (!route) throw unknownMessage(name);
  if (handler === undefined ? route.handlers.size === 0 : !route.handlers.has(handler))
    throw unknownHandler(name, handler);
  const handlers = handler === undefined ? [...route.handlers.keys()] : [handler];
  const headers = deserialize<Headers>(envelope.headers);
  return { job, envelope, headers, route, handlers, message: revive(envelope, route.message) };
}

function unknownMessage(name: string): MediatorError {
  return new MediatorError(
    'UNKNOWN_MESSAGE',
    `This worker does not have the message "${name}". Register a handler, or list it in "messages", then replay the dead letter.`,
  );
}

export function unknownHandler(name: string, handler: string | undefined): MediatorError {
  return new MediatorError(
    'UNKNOWN_HANDLER',
    `This worker has no handler${handler ? ` "${handler}"` : ''} for "${name}". Register it, then replay the dead letter.`,
  );
}
