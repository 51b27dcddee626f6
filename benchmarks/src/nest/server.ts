// The child process that serves one application. It sends its port to compare.ts. When it receives
// a duration, it publishes events for that long and answers with the rate.
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { inUse, publishing } from '../work.js';
import { applicationOn, eventTypes, type Library, type Lifetime } from './applications.js';

const [platform, library, lifetime] = process.argv.slice(2) as [string, Library, Lifetime];
const { publisher, ...metadata } = applicationOn(library, lifetime);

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
