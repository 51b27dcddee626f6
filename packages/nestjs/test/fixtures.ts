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

/** The Mediant module. Other tests' handler classes are loaded too, so it ignores unregistered ones. */
export const mediant = (options = {}) =>
  MediantModule.forRoot({ unregistered: 'ignore', ...options });

function rootModuleOf({ options, imports = [], configure, ...metadata }) {
  @Module({ ...metadata, imports: [mediant(options), ...imports] })
  class Root {
    configure = configure;
  }
  return Root;
}

/** Returns options for Nest whose logger collects warnings and errors in `logs`. */
function recordingLogs() {
  const logs = [];
  const record = (message) => logs.push(message);
  return { logs, nest: { abortOnError: false, logger: { log() {}, warn: record, error: record } } };
}

/** Starts an application with no server, and closes it when the test ends. */
export async function start(metadata) {
  const { logs, nest } = recordingLogs();
  const app = await NestFactory.createApplicationContext(rootModuleOf(metadata), nest);
  onTestFinished(() => app.close());
  return { app, logs };
}

/** Starts an HTTP server on loopback. `prepare` is called with the application before it listens. */
export async function serve(adapter, { prepare, ...metadata }) {
  const { logs, nest } = recordingLogs();
  const app = await NestFactory.create(rootModuleOf(metadata), adapter(), {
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
  const app = await NestFactory.createMicroservice(rootModuleOf(metadata), { ...nest, ...tcp });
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

/** Records a method's parameter types, as the compiler does with `emitDecoratorMetadata`. */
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

/** A provider that Nest creates once for each tenant, under `useTenants`. */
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
