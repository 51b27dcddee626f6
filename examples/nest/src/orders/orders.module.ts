import { Module } from '@nestjs/common';
import { DatabaseModule } from '../database/database.module.js';
import { CancelUnpaidOrderHandler } from './cancel-unpaid-order.js';
import { CurrentUser } from './current-user.js';
import { GetOrderHandler } from './get-order.js';
import { ListOrdersHandler } from './list-orders.js';
import { OrdersController } from './orders.controller.js';
import { Orders } from './orders.js';
import { PayOrderHandler } from './pay-order.js';
import { PaymentDeadline } from './payment-deadline.js';
import { PlaceOrderHandler } from './place-order.js';
import { RequireUser } from './require-user.js';
import { SendReceipt } from './send-receipt.js';

@Module({
  imports: [DatabaseModule],
  controllers: [OrdersController],
  providers: [
    CurrentUser,
    Orders,
    RequireUser,
    PlaceOrderHandler,
    PayOrderHandler,
    CancelUnpaidOrderHandler,
    GetOrderHandler,
    ListOrdersHandler,
    SendReceipt,
    PaymentDeadline,
  ],
})
export class OrdersModule {}
