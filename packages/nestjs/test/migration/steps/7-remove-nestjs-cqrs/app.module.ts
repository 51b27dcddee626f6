import { MediantModule } from '@mediant/nestjs';
import { Module } from '@nestjs/common';
import { OrdersModule } from './orders.module.js';

@Module({
  imports: [
    MediantModule.forRoot({
      deferredEvents: 'background',
      events: { execution: 'parallel', onFailure: 'continue' },
    }),
    OrdersModule,
  ],
})
export class AppModule {}
