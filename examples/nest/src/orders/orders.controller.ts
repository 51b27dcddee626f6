import { IMediator } from '@mediant/core';
import { BodyOf } from '@mediant/nestjs';
import { jsonSchemaOf } from '@mediant/validation';
import { Controller, Get, HttpCode, Inject, Param, ParseIntPipe, Post } from '@nestjs/common';
import { ApiBody, ApiHeader, ApiParam } from '@nestjs/swagger';
import { GetOrder, type OrderWithStatus } from './get-order.js';
import { ListOrders } from './list-orders.js';
import type { OrderDetails } from './order.js';
import { PayOrder } from './pay-order.js';
import { PlaceOrder } from './place-order.js';

@Controller('orders')
@ApiHeader({ name: 'x-user' })
export class OrdersController {
  constructor(@Inject(IMediator) private readonly mediator: IMediator) {}

  @Post()
  @ApiBody({ schema: jsonSchemaOf(PlaceOrder, { target: 'openapi-3.0' }) })
  place(@BodyOf(PlaceOrder) command: PlaceOrder): Promise<OrderDetails> {
    return this.mediator.send(command);
  }

  @Get()
  list(): Promise<OrderDetails[]> {
    return this.mediator.query(new ListOrders());
  }

  @Get(':id')
  @ApiParam({ name: 'id', type: 'integer' })
  get(@Param('id', ParseIntPipe) id: number): Promise<OrderWithStatus> {
    return this.mediator.query(new GetOrder({ id }));
  }

  @Post(':id/payment')
  @HttpCode(204)
  @ApiParam({ name: 'id', type: 'integer' })
  pay(@Param('id', ParseIntPipe) id: number): Promise<void> {
    return this.mediator.send(new PayOrder({ id }));
  }
}
