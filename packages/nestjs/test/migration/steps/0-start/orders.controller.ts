import { Controller, Get, Inject, Param, Post, UseGuards } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { GetStatus } from './get-status.js';
import { NewOrderGuard } from './new-order.guard.js';
import { PlaceOrder } from './place-order.js';

@Controller('orders')
export class OrdersController {
  constructor(
    @Inject(CommandBus) private readonly commands: CommandBus,
    @Inject(QueryBus) private readonly queries: QueryBus,
  ) {}

  @Post(':id')
  @UseGuards(NewOrderGuard)
  place(@Param('id') id: string): Promise<string> {
    return this.commands.execute(new PlaceOrder(id));
  }

  @Get(':id')
  status(@Param('id') id: string): Promise<string | undefined> {
    return this.queries.execute(new GetStatus(id));
  }
}
