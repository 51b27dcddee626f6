import type { Mediator } from '@mediant/core';
import type { DurableRuntime } from '@mediant/durable';
import Fastify, { type FastifyInstance } from 'fastify';
import type { Database } from '../database/database.js';
import { CurrentUser, findUser } from '../features/access/current-user.js';
import { Problem } from '../problem.js';
import { BODY_LIMIT, parseJsonBody } from './json-body.js';
import { toNdjson } from './ndjson.js';
import { openApiDocument } from './openapi.js';
import { sendProblem } from './problem-response.js';
import { routes } from './routes.js';

export function createServer(
  mediator: Mediator,
  database: Database,
  durable: DurableRuntime,
): FastifyInstance {
  const server = Fastify({
    bodyLimit: BODY_LIMIT,
    exposeHeadRoutes: false,
    frameworkErrors: sendProblem,
  });
  server.removeAllContentTypeParsers();
  server.addContentTypeParser('application/json', { parseAs: 'buffer' }, parseJsonBody);
  server.setErrorHandler(sendProblem);
  server.setNotFoundHandler(() => {
    throw new Problem(404, 'No such endpoint. See /openapi.json.');
  });

  const document = openApiDocument(routes);
  server.get('/openapi.json', () => document);

  // A request needs only to store its messages, so a stalled worker does not make us unready. The
  // route needs no token, so the answer leaves out `problems`, which can name hosts and roles.
  server.get('/ready', async () => {
    const { canStore } = await durable.health();
    if (!canStore) throw new Problem(503, 'The database does not accept messages.');
    return { ready: true };
  });

  for (const { method, url, input, status = 200, run } of routes) {
    server.route({
      method,
      url,
      config: { message: input?.message },
      async handler(request, reply) {
        const disconnected = new AbortController();
        reply.raw.once('close', () => disconnected.abort());
        const token = request.headers.authorization?.match(/^Bearer (\S+)$/i)?.[1];

        // A stream that has started keeps the scope open past the end of this function.
        await using scope = mediator
          .createScope()
          .provide(CurrentUser, await findUser(database, token));
        const result = run(scope, request, disconnected.signal);
        if (result instanceof Promise) return reply.code(status).send(await result);
        const lines = await toNdjson(result);
        return reply.type('application/x-ndjson').send(lines);
      },
    });
  }
  return server;
}

/**
 * Lets running requests finish, but gives up after 10 seconds on a client that has stopped reading.
 */
export async function closeServer(server: FastifyInstance): Promise<void> {
  const idle = setInterval(() => server.server.closeIdleConnections(), 100);
  const deadline = setTimeout(() => server.server.closeAllConnections(), 10_000);
  await server.close();
  clearInterval(idle);
  clearTimeout(deadline);
}
