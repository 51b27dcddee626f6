import { Module } from '@nestjs/common';
import { CqrsModule } from '@nestjs/cqrs';
import { PackOrder, SendReceipt, UpdateCrm } from './event-handlers.js';
import { FailureReporter } from './failure-reporter.js';
import { GetStatusHandler } from './get-status.js';
import { OrderSaga } from './order.saga.js';
import { OrderRepository } from './order-repository.js';
import { OrdersController } from './orders.controller.js';
import { PlaceOrderHandler } from './place-order.js';
import { ReserveStockHandler } from './reserve-stock.js';

@Module({
  // Beside `CqrsModule.forRoot()`, this makes a second set of buses, as many applications have.
  imports: [CqrsModule],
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
