import { Module } from '@nestjs/common';
import { PackOrder, SendReceipt, UpdateCrm } from './event-handlers.js';
import { FailureReporter } from './failure-reporter.js';
import { GetStatusHandler } from './get-status.js';
import { OrderSaga } from './order.saga.js';
import { OrderRepository } from './order-repository.js';
import { OrdersController } from './orders.controller.js';
import { PlaceOrderHandler } from './place-order.js';
import { ReserveStockHandler } from './reserve-stock.js';

@Module({
  controllers: [OrdersController],
  providers: [
    OrderRepository,
    GetStatusHandler,
    PlaceOrderHandler,
    ReserveStockHandler,
    UpdateCrm,
    SendReceipt,
    PackOrder,
    OrderSaga,
    FailureReporter,
  ],
})
export class OrdersModule {}
