// A feature as a Nest user writes it, with types for tokens. It is copied into new projects.
// biome-ignore lint/style/useImportType: emitDecoratorMetadata needs the class
import { CommandHandler, ICommandMediator } from '@mediant/core';
import { BodyOf, MediantModule } from '@mediant/nestjs';
import { commandOf } from '@mediant/validation';
import { Controller, Inject, Injectable, Module, Post, Scope } from '@nestjs/common';
import { NestFactory, REQUEST } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { z } from 'zod';

class PlaceOrder extends commandOf(z.object({ quantity: z.number() }))<string> {}

@Injectable({ scope: Scope.REQUEST })
class CurrentUser {
  constructor(@Inject(REQUEST) readonly request: { headers: Record<string, string> }) {}
}

@CommandHandler(PlaceOrder)
class PlaceOrderHandler {
  constructor(private readonly user: CurrentUser) {}

  handle({ quantity }: PlaceOrder): string {
    return `${quantity} for ${this.user.request.headers.user}`;
  }
}

@Controller('orders')
class OrdersController {
  constructor(private readonly commands: ICommandMediator) {}

  @Post()
  place(@BodyOf(PlaceOrder) command: PlaceOrder): Promise<string> {
    return this.commands.send(command);
  }
}

@Module({
  imports: [MediantModule.forRoot()],
  controllers: [OrdersController],
  providers: [PlaceOrderHandler, CurrentUser],
})
export class OrdersModule {}

export async function placeOrders(): Promise<string> {
  const answers: unknown[] = [];
  for (const adapter of [new ExpressAdapter(), new FastifyAdapter()]) {
    const app = await NestFactory.create(OrdersModule, adapter, { logger: ['warn', 'error'] });
    await app.listen(0, '127.0.0.1');
    for (const body of ['{"quantity":2}', '{}']) {
      const headers = { user: 'ann', 'content-type': 'application/json', connection: 'close' };
      const response = await fetch(`${await app.getUrl()}/orders`, {
        method: 'POST',
        headers,
        body,
      });
      const text = await response.text();
      answers.push(response.ok ? text : response.status);
    }
    await app.close();
  }
  return answers.join(', ');
}
