import { IMediator } from '@mediant/core';
import { BodyOf } from '@mediant/nestjs';
import { jsonSchemaOf } from '@mediant/validation';
import { Controller, Get, Inject, Post } from '@nestjs/common';
import { ApiBody, ApiHeader } from '@nestjs/swagger';
import { ListOrders } from './list-orders.js';
import type { Order } from './orders.js';
import { PlaceOrder } from './place-order.js';

@Controller('orders')
@ApiHeader({ name: 'x-user' })
export class OrdersController {
  constructor(@Inject(IMediator) private readonly mediator: IMediator) {}

  @Post()
  @ApiBody({ schema: jsonSchemaOf(PlaceOrder, { target: 'openapi-3.0' }) })
  place(@BodyOf(PlaceOrder) command: PlaceOrder): Promise<Order> {
    return this.mediator.send(command);
  }

  @Get()
  list(): Promise<Order[]> {
    return this.mediator.query(new ListOrders());
  }
}
