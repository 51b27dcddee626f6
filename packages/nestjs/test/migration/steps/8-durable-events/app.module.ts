import { PGlite } from '@electric-sql/pglite';
import { Transactions } from '@mediant/durable';
import { MediantModule } from '@mediant/nestjs';
import { MediantDurableModule } from '@mediant/nestjs/durable';
import { Module } from '@nestjs/common';
import { DatabaseModule } from './database.module.js';
import { OrdersModule } from './orders.module.js';
import { CrmRefusal } from './services.js';

@Module({
  imports: [
    MediantModule.forRoot({
      deferredEvents: 'background',
      events: { execution: 'parallel', onFailure: 'continue' },
    }),
    DatabaseModule,
    MediantDurableModule.forRootAsync({
      inject: [PGlite, Transactions],
      useFactory: (database: PGlite, transactions: Transactions) => ({
        database,
        transactions,
        pgBoss: { schema: 'mediant' },
        work: { isPermanent: (error) => error instanceof CrmRefusal },
      }),
    }),
    OrdersModule,
  ],
})
export class AppModule {}
