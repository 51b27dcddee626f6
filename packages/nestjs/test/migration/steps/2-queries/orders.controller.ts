import { IQueryMediator } from '@mediant/core';
import { Controller, Get, Inject, Param, Post, UseGuards } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { GetStatus } from './get-status.js';
import { NewOrderGuard } from './new-order.guard.js';
import { PlaceOrder } from './place-order.js';

@Controller('orders')
export class OrdersController {
  constructor(
    @Inject(CommandBus) private readonly commands: CommandBus,
    @Inject(IQueryMediator) private readonly queries: IQueryMediator,
  ) {}

  @Post(':id')
  @UseGuards(NewOrderGuard)
  place(@Param('id') id: string): Promise<string> {
    return this.commands.execute(new PlaceOrder(id));
  }

  @Get(':id')
  status(@Param('id') id: string): Promise<string | undefined> {
    return this.queries.query(new GetStatus(id));
  }
}
