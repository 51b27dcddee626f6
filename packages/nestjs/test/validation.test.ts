import { Behavior, CommandHandler, IMediator, Mediator } from '@mediant/core';
import { problemDetailsOf, ValidationFilter } from '@mediant/nestjs';
import { commandOf, ValidationError } from '@mediant/validation';
import { Body, Catch, Controller, Inject, Post } from '@nestjs/common';
import { APP_FILTER } from '@nestjs/core';
import { MessagePattern } from '@nestjs/microservices';
import { firstValueFrom } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { clientOf, failureOf, platforms, serve, tcp } from './fixtures.ts';

class Order extends commandOf(z.object({ quantity: z.number(), step: z.string().optional() })) {}
class Reserve extends commandOf(z.object({ secret: z.string() })) {}

const soldOut = [{ path: ['quantity'], message: 'Sold out' }];

class Orders {
  @Inject(Mediator) root;
  @Behavior(Order)
  passOn(_, next) {
    return next();
  }
  @CommandHandler(Order)
  async order({ step }, { mediator }) {
    await null;
    if (step === 'a child') await mediator.send(Reserve.from({}));
    if (step === 'a child of the same class') await mediator.send(Order.from({}));
    if (step === 'a child through a singleton') await this.root.send(Order.from({}));
    if (step === 'a scope of its own') await this.root.createScope().send(Reserve.from({}));
    if (step === 'its class in a scope') await this.root.createScope().send(Order.from({}));
    if (step === 'a child that names itself') await mediator.send(new Reserve({ secret: '' }));
    if (step === 'its class') throw new ValidationError(Order, soldOut);
    if (step === 'a name') throw new ValidationError('Order', soldOut);
  }
  @CommandHandler(Reserve)
  reserve() {
    throw new ValidationError('Reserve', soldOut);
  }
}

@Controller()
class Routes {
  @Inject(IMediator) mediator;
  @Post()
  order(@Body() body) {
    return this.mediator.send(Order.from(body));
  }
  @MessagePattern('order')
  fromQueue() {
    return this.mediator.send(Order.from({}));
  }
}

const shop = { controllers: [Routes], providers: [Orders] };
const invalid = { body: { quantity: 'two' } };

async function expectProblem(response) {
  expect(response.status).toBe(400);
  expect(response.headers.get('content-type')).toMatch(/^application\/problem\+json/);
  expect(await response.json()).toMatchObject({ status: 400, errors: [{ pointer: '#/quantity' }] });
}

describe.each(platforms)('on %s', (_, adapter) => {
  it("the request's own message is a 400, whoever refuses it", async () => {
    const { post, logs } = await serve(adapter, shop);
    await expectProblem(await post('/', invalid));
    for (const step of ['its class', 'a name']) {
      await expectProblem(await post('/', { body: { quantity: 1, step } }));
    }
    expect(logs).toEqual([]);
  });

  it('so is one that a controller sends through a scope', async () => {
    @Controller()
    class Scoped {
      @Inject(Mediator) mediator;
      @Post()
      order(@Body() body) {
        return this.mediator.createScope().send(Order.from(body));
      }
    }
    await expectProblem(await (await serve(adapter, { ...shop, controllers: [Scoped] })).post('/'));
  });

  it('so is one that middleware sends', async () => {
    class Middleware {
      @Inject(IMediator) mediator;
      use() {
        return this.mediator.send(Order.from({}));
      }
    }
    const configure = (consumer) => consumer.apply(Middleware).forRoutes(Routes);
    await expectProblem(await (await serve(adapter, { ...shop, configure })).post('/'));
  });

  it.each([
    'a child',
    'a child of the same class',
    'a child through a singleton',
    'a child that names itself',
    'a scope of its own',
    'its class in a scope',
  ])('%s is a 500 that is logged, and tells the client nothing', async (step) => {
    const { ask, logs } = await serve(adapter, shop);
    expect(await ask('/', { body: { quantity: 1, step } })).toEqual({
      statusCode: 500,
      message: 'Internal server error',
    });
    expect(logs).toHaveLength(1);
  });

  const filterFor = (...types) => {
    @Catch(...types)
    class Own {
      catch(error, host) {
        host
          .switchToHttp()
          .getResponse()
          .status(422)
          .send([problemDetailsOf(error)?.status]);
      }
    }
    return new Own();
  };

  it.each([
    ['APP_FILTER', { providers: [Orders, { provide: APP_FILTER, useValue: filterFor() }] }],
    ['useGlobalFilters', { prepare: (app) => app.useGlobalFilters(filterFor(ValidationError)) }],
  ])('a filter from %s replaces it, and can tell the two apart', async (_, own) => {
    const { ask } = await serve(adapter, { ...shop, ...own });
    expect(await ask('/', invalid)).toEqual([400]);
    expect(await ask('/', { body: { quantity: 1, step: 'a child' } })).toEqual([null]);
  });

  it('it can be put ahead of a filter that catches everything', async () => {
    const prepare = (app) => app.useGlobalFilters(filterFor(), app.get(ValidationFilter));
    const { post } = await serve(adapter, { ...shop, prepare });
    await expectProblem(await post('/', invalid));
    expect((await post('/', { body: { quantity: 1, step: 'a child' } })).status).toBe(422);
  });
});

it('leaves a microservice its own way of failing', async () => {
  const { app } = await serve(platforms[0][1], shop);
  const service = app.connectMicroservice(tcp, { inheritAppConfig: true });
  await app.startAllMicroservices();
  const client = clientOf(service);
  expect(await failureOf(firstValueFrom(client.send('order', {})))).toMatchObject({
    message: 'Internal server error',
  });
});
