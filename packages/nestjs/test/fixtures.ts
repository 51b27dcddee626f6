import { Command, CommandHandler } from '@mediant/core';
import { MediantModule } from '@mediant/nestjs';
import { Inject, Injectable, Module, Scope } from '@nestjs/common';
import { ContextIdFactory, NestFactory, REQUEST } from '@nestjs/core';
import { ClientProxyFactory, Transport } from '@nestjs/microservices';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { onTestFinished } from 'vitest';

export { collect, failureOf, gate, tick } from '../../../tests/support.ts';

export const platforms = [
  ['Express', () => new ExpressAdapter()],
  ['Fastify', () => new FastifyAdapter()],
];

export function moduleOf(metadata) {
  @Module(metadata)
  class Feature {}
  return Feature;
}

/** Other tests' handlers are loaded too, so by default none is reported. */
export const mediant = (options = {}) =>
  MediantModule.forRoot({ unregistered: 'ignore', ...options });

function rootOf({ options, imports = [], configure, ...metadata }) {
  @Module({ ...metadata, imports: [mediant(options), ...imports] })
  class Root {
    configure = configure;
  }
  return Root;
}

/** Options for Nest, and the warnings and errors that it logs with them. */
function recordingLogs() {
  const logs = [];
  const record = (message) => logs.push(message);
  return { logs, nest: { abortOnError: false, logger: { log() {}, warn: record, error: record } } };
}

/** An application without a server. */
export async function start(metadata) {
  const { logs, nest } = recordingLogs();
  const app = await NestFactory.createApplicationContext(rootOf(metadata), nest);
  onTestFinished(() => app.close());
  return { app, logs };
}

/** A server on loopback. `prepare` gets the application before it starts. */
export async function serve(adapter, { prepare, ...metadata }) {
  const { logs, nest } = recordingLogs();
  const app = await NestFactory.create(rootOf(metadata), adapter(), {
    ...nest,
    forceCloseConnections: true,
  });
  onTestFinished(() => app.close());
  await prepare?.(app);
  await app.listen(0, '127.0.0.1');
  const url = await app.getUrl();
  const post = (path, { user = 'ann', body = {}, signal } = {}) =>
    fetch(url + path, {
      method: 'POST',
      headers: { user, 'content-type': 'application/json' },
      body: JSON.stringify(body),
      signal,
    });
  return { app, logs, url, post, ask: async (...call) => (await post(...call)).json() };
}

export const tcp = { transport: Transport.TCP, options: { host: '127.0.0.1', port: 0 } };

/** A client for a TCP microservice that is listening. */
export function clientOf(service) {
  const { port } = service.unwrap().address();
  const client = ClientProxyFactory.create({ ...tcp, options: { ...tcp.options, port } });
  onTestFinished(() => client.close());
  return client;
}

/** A TCP microservice on loopback, with no HTTP server. */
export async function serveTcp(metadata) {
  const { logs, nest } = recordingLogs();
  const app = await NestFactory.createMicroservice(rootOf(metadata), { ...nest, ...tcp });
  onTestFinished(() => app.close());
  await app.listen();
  return { app, logs, client: clientOf(app) };
}

/** Applies a tenant strategy for the rest of the test. */
export function useTenants(tenantOf) {
  const contexts = new Map();
  ContextIdFactory.apply({
    attach(context, request) {
      const tenant = tenantOf(request);
      if (!contexts.has(tenant)) contexts.set(tenant, ContextIdFactory.create());
      const resolve = ({ isTreeDurable }) => (isTreeDurable ? contexts.get(tenant) : context);
      return { resolve, payload: { tenant } };
    },
  });
  onTestFinished(() => ContextIdFactory.apply(undefined));
}

/** What `emitDecoratorMetadata` records for a method. */
export const Types = (...types) => Reflect.metadata('design:paramtypes', types);

export class Ping extends Command {}
export class Pong extends Command {}
export class Pinged {}

let sessions = 0;

@Injectable({ scope: Scope.REQUEST })
export class Session {
  readonly id = ++sessions;

  constructor(@Inject(REQUEST) readonly request) {}

  get label() {
    return `${this.request?.headers?.user ?? 'nobody'} ${this.id}`;
  }
}

/** One for each tenant. */
@Injectable({ scope: Scope.REQUEST, durable: true })
export class Pool {
  readonly id = ++sessions;

  constructor(@Inject(REQUEST) readonly request) {}
}

export class WhoAmI extends Command {}

@CommandHandler(WhoAmI)
export class WhoAmIHandler {
  constructor(@Inject(Session) readonly session) {}

  handle() {
    return this.session.request?.headers?.user ?? 'nobody';
  }
}

export const whoAmI = (mediator) => mediator.send(new WhoAmI());
