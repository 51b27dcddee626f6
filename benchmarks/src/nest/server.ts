// One application in a process of its own. It sends its port, and then publishes when asked to.
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { inUse, publishing } from '../work.js';
import { applicationOn, eventTypes, type Library, type Shape } from './applications.js';

const [platform, library, shape] = process.argv.slice(2) as [string, Library, Shape];
const { publisher, ...metadata } = applicationOn(library, shape);

@Module(metadata)
class AppModule {}

const adapter =
  platform === 'Fastify'
    ? new (await import('@nestjs/platform-fastify')).FastifyAdapter()
    : new (await import('@nestjs/platform-express')).ExpressAdapter();
const app = await NestFactory.create(AppModule, adapter, { logger: ['error'] });
await app.listen(0, '127.0.0.1');

const publish = publishing(inUse(eventTypes), publisher(app));
process.on('message', async (milliseconds: number) => {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < milliseconds; count += 100) await publish(100);
  process.send?.((count * 1000) / (performance.now() - start));
});
process.on('disconnect', () => process.exit());
process.send?.(Number(new URL(await app.getUrl()).port));
