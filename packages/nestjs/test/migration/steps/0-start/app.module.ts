import { Module } from '@nestjs/common';
import { CqrsModule } from '@nestjs/cqrs';
import { OrdersModule } from './orders.module.js';

@Module({
  imports: [CqrsModule.forRoot(), OrdersModule],
})
export class AppModule {}
