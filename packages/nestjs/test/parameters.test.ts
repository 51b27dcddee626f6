import { IMediator, PreHandler } from '@mediant/core';
import { BodyOf, RequestMediator } from '@mediant/nestjs';
import { commandOf, Validate } from '@mediant/validation';
import {
  Body,
  Controller,
  Inject,
  ParseArrayPipe,
  Post,
  Query,
  ValidationPipe,
} from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import { MessagePattern, Payload } from '@nestjs/microservices';
import { plainToInstance, Type } from 'class-transformer';
import { firstValueFrom } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { platforms, serve, serveTcp, Types } from './fixtures.ts';

/** Answers with the fields that handlers would see. */
@PreHandler()
class Echo {
  preHandle(message, context) {
    context.respond({ ...message });
  }
}

const required = { sku: z.string() };
const optional = { sku: z.string().optional() };
const hostile = { body: { sku: 'mug', admin: true, role: 'admin' } };
const member = { sku: 'mug', role: 'member' };

function joining(schema) {
  return class Join extends commandOf(schema) {
    role = 'member';
  };
}

/** A route that sends its one parameter. */
function sending(Declared, parameter, pipe?, change = (message) => message) {
  @Controller()
  class Routes {
    @Inject(IMediator) mediator;
    @Post()
    @Types(Declared)
    run(@parameter message) {
      return this.mediator.send(change(message));
    }
    @MessagePattern('run')
    @Types(Declared)
    receive(@parameter message) {
      return this.mediator.send(message);
    }
  }
  const pipes = pipe ? [{ provide: APP_PIPE, useValue: pipe }] : [];
  return { controllers: [Routes], providers: [Echo, ...pipes] };
}

const transforming = (options = {}) => new ValidationPipe({ transform: true, ...options });

describe.each(platforms)('on %s', (_, adapter) => {
  describe.each([
    ['no pipe', undefined],
    ['transform', { transform: true }],
    ['whitelist', { whitelist: true }],
    ['forbidNonWhitelisted', { transform: true, whitelist: true, forbidNonWhitelisted: true }],
    [
      'validateCustomDecorators',
      { transform: true, whitelist: true, validateCustomDecorators: true },
    ],
  ])('@BodyOf under %s', (_, options) => {
    it('gives a message whose input is the body', async () => {
      const Join = joining(z.object(required));
      const pipe = options && new ValidationPipe(options);
      const { ask, post, url } = await serve(adapter, sending(Join, BodyOf(Join), pipe));
      expect(await ask('/', hostile)).toEqual(member);
      expect(await ask('/', { body: { sku: 1 } })).toMatchObject({
        errors: [{ pointer: '#/sku' }],
      });
      expect((await post('/', { body: [] })).status).toBe(400);
      expect((await fetch(url, { method: 'POST' })).status).toBe(400);
    });
  });

  describe.each([
    ['a required field', required],
    ['only optional fields', optional],
  ])('under a transforming ValidationPipe, with %s', (_, shape) => {
    it.each([
      ['a global pipe', (Join) => sending(Join, Body(), transforming())],
      ["the parameter's own pipe", (Join) => sending(Join, Body(transforming()))],
      ['expectedType', (Join) => sending(Object, Body(), transforming({ expectedType: Join }))],
    ])('@Body() gets no field past the schema: %s', async (_, appFor) => {
      const { ask } = await serve(adapter, appFor(joining(z.object(shape))));
      expect(await ask('/', hostile)).toEqual(member);
    });

    it('nor does @Query()', async () => {
      const Join = joining(z.object(shape));
      const { ask } = await serve(adapter, sending(Join, Query(), transforming()));
      expect(await ask('/?sku=mug&admin=true&role=admin')).toEqual(member);
    });

    it('a strict schema refuses an unknown field', async () => {
      const Join = joining(z.strictObject(shape));
      const { ask } = await serve(adapter, sending(Join, Body(), transforming()));
      expect(await ask('/', hostile)).toMatchObject({
        status: 400,
        errors: [{ detail: expect.stringContaining('admin') }],
      });
      expect(await ask('/', { body: { sku: 'mug' } })).toEqual(member);
    });
  });
});

describe('under a transforming ValidationPipe', () => {
  const express = platforms[0][1];

  it("the controller sees the class's values, and what it then sets stays", async () => {
    let made = 0;
    class Join extends joining(z.object(optional)) {
      id = ++made;
    }
    const note = (join) => Object.assign(join, { seen: [join.role, join.id, join.admin] });
    const { ask } = await serve(express, sending(Join, Body(), transforming(), note));
    const { seen, id } = await ask('/', hostile);
    expect(seen).toEqual(['member', id, null]);
  });

  it('a constructor that adds input of its own is protected too', async () => {
    class Join extends joining(z.object({ ...required, page: z.number(), source: z.string() })) {
      constructor(input) {
        super({ page: 1, ...input, source: 'web' });
      }
    }
    const { ask } = await serve(express, sending(Join, Body(), transforming()));
    expect(await ask('/', hostile)).toEqual({ ...member, page: 1, source: 'web' });
    expect(await ask('/', { body: { sku: 'mug', page: 2, source: 'forged' } })).toEqual({
      ...member,
      page: 2,
      source: 'web',
    });
  });

  it('a field in keep passes', async () => {
    @Validate(z.object({}), { keep: ['tenant'] })
    class Join extends commandOf(z.object(optional)) {}
    const addTenant = { transform: (join) => Object.assign(join, { tenant: 'acme' }) };
    const { ask } = await serve(express, sending(Join, Body(addTenant), transforming()));
    expect(await ask('/', hostile)).toEqual({ sku: 'mug', tenant: 'acme' });
  });

  it('each message of an array is protected', async () => {
    const Join = joining(z.object(optional));
    const parameter = Body(new ParseArrayPipe({ items: Join }));
    const { ask } = await serve(
      express,
      sending(Array, parameter, undefined, ([join]) => join),
    );
    expect(await ask('/', { body: [hostile.body] })).toEqual(member);
  });

  it('so is a message that is nested in a DTO', async () => {
    const Join = joining(z.object(optional));
    class Batch {
      @Type(() => Join) items;
    }
    const first = ({ items }) => items[0];
    const { ask } = await serve(express, sending(Batch, Body(), transforming(), first));
    expect(await ask('/', { body: { items: [hostile.body] } })).toEqual(member);
  });

  it('a body that is an array is a bad request', async () => {
    const Join = joining(z.object(optional));
    const { post } = await serve(express, sending(Join, Body(), transforming()));
    expect((await post('/', { body: [] })).status).toBe(400);
  });

  it("a microservice's payload is protected", async () => {
    const Join = joining(z.object(optional));
    const { client } = await serveTcp(sending(Join, Payload(transforming())));
    expect(await firstValueFrom(client.send('run', hostile.body))).toEqual(member);
  });
});

it.each([
  transforming({ validateCustomDecorators: true, whitelist: true, forbidNonWhitelisted: true }),
  { transform: (value) => JSON.parse(JSON.stringify(value)) },
])(
  "@RequestMediator() gives the mediator, whatever the application's pipes do: %#",
  async (pipe) => {
    const Join = joining(z.object(required));
    @Controller()
    class Routes {
      @Post()
      @Types(IMediator)
      run(@RequestMediator() mediator) {
        return mediator.send(new Join({ sku: 'mug' }));
      }
    }
    const metadata = { ...sending(Join, Body(), pipe), controllers: [Routes] };
    expect(await (await serve(platforms[0][1], metadata)).ask('/')).toEqual(member);
  },
);

it.each([(Join, body) => new Join(body), (Join, body) => Join.from(body)])(
  'a message that a pipe of the application constructs with input keeps what the pipe adds: %#',
  async (make) => {
    const Join = joining(z.object(optional));
    const pipe = { transform: (body) => Object.assign(make(Join, body), { tenant: 'acme' }) };
    const { ask } = await serve(platforms[0][1], sending(Join, Body(pipe)));
    expect(await ask('/', hostile)).toEqual({ ...member, tenant: 'acme' });
    expect(await ask('/')).toEqual({ role: 'member', tenant: 'acme' });
  },
);

describe('a pipe of the application', () => {
  const express = platforms[0][1];
  const Join = joining(z.object(optional));
  const asAnn = (join) => Object.assign(join, { user: 'ann', role: 'owner' });
  const owner = { sku: 'mug', user: 'ann', role: 'owner' };

  it('keeps what it sets after a ValidationPipe', async () => {
    const { ask } = await serve(express, sending(Join, Body(transforming(), { transform: asAnn })));
    expect(await ask('/', { body: { ...hostile.body, user: 'bob' } })).toEqual(owner);
  });

  it('keeps what it sets on a message that it constructs without input', async () => {
    const pipe = { transform: ({ sku }) => asAnn(Object.assign(new Join(), { sku })) };
    const { ask } = await serve(express, sending(Join, Body(pipe)));
    expect(await ask('/', { body: { ...hostile.body, user: 'bob' } })).toEqual(owner);
  });

  it('keeps the private state of a message that it constructs with input', async () => {
    class Search extends commandOf(z.object({ page: z.number() })) {
      #tenant;
      constructor(input, tenant) {
        super({ page: 1, ...input });
        this.#tenant = tenant;
      }
      tenant() {
        return this.#tenant;
      }
    }
    const pipe = { transform: (body) => new Search(body, 'acme') };
    const note = (search) => Object.assign(search, { seen: search.tenant() });
    const { ask } = await serve(express, sending(Search, Body(pipe), undefined, note));
    expect(await ask('/', { body: { page: 2 } })).toEqual({ page: 2, seen: 'acme' });
  });

  it('gets no changed field past a schema with a required field', async () => {
    const Required = joining(z.object(required));
    const pipe = {
      transform: (body) => plainToInstance(Required, { ...body, role: body.role.trim() }),
    };
    const { ask } = await serve(express, sending(Required, Body(pipe)));
    expect(await ask('/', { body: { sku: 'mug', role: ' admin ' } })).toEqual(member);
  });

  it('gets no field past the schema if it uses class-transformer', async () => {
    const pipe = { transform: (body) => plainToInstance(Join, body) };
    const { ask } = await serve(express, sending(Join, Body(pipe)));
    expect(await ask('/', { body: { ...hostile.body, rights: { all: true } } })).toEqual(member);
  });
});

it("@BodyOf takes a microservice's data", async () => {
  const Join = joining(z.object(required));
  const { client } = await serveTcp(sending(Join, BodyOf(Join)));
  expect(await firstValueFrom(client.send('run', hostile.body))).toEqual(member);
});

it.each([
  [undefined, 'circular import'],
  [class Plain {}, 'extends commandOf'],
])('@BodyOf refuses what has no from(): %#', (type, fix) => {
  expect(() => BodyOf(type)).toThrow(fix);
});
