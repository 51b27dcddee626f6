import { Transactions } from '@mediant/durable';
import { MediantModule } from '@mediant/nestjs';
import { MediantDurableModule } from '@mediant/nestjs/durable';
import { type MiddlewareConsumer, Module, type NestModule } from '@nestjs/common';
import { Database } from './database/database.js';
import { DatabaseModule } from './database/database.module.js';
import { OrdersModule } from './orders/orders.module.js';
import { requireUtf8 } from './require-utf8.js';

@Module({
  imports: [
    MediantModule.forRoot({ unregistered: 'fail', deferredEvents: 'background' }),
    MediantDurableModule.forRootAsync({
      imports: [DatabaseModule],
      inject: [Database, Transactions],
      useFactory: (database: Database, transactions: Transactions) => ({
        database: database.connection,
        pgBoss: { schema: 'shop_queue' },
        transactions,
      }),
    }),
    OrdersModule,
  ],
})
export class AppModule implements NestModule {
  configure(consumer: MiddlewareConsumer): void {
    consumer.apply(requireUtf8).forRoutes('{*path}');
  }
}
