// Vitest runs this before each file of the Nest tests. @mediant/nestjs wraps methods of Nest's own
// classes, and Nest stays loaded from one file to the next (see reset-modules.ts). The originals are
// put back after each file, or the next file would also run through the wrappers of this one.
import { ContextIdFactory } from '@nestjs/core';
import { GuardsConsumer } from '@nestjs/core/guards/guards-consumer.js';
import { InterceptorsConsumer } from '@nestjs/core/interceptors/interceptors-consumer.js';
import { PipesConsumer } from '@nestjs/core/pipes/pipes-consumer.js';
import { afterAll } from 'vitest';

for (const wrapped of [
  GuardsConsumer.prototype,
  InterceptorsConsumer.prototype,
  PipesConsumer.prototype,
  ContextIdFactory,
]) {
  const originals = Object.getOwnPropertyDescriptors(wrapped);
  afterAll(() => void Object.defineProperties(wrapped, originals));
}
