import { MediantModule } from '@mediant/nestjs';
import { Module } from '@nestjs/common';
import { CqrsModule } from '@nestjs/cqrs';
import { EventBridge } from './event-bridge.js';
import { OrdersModule } from './orders.module.js';

@Module({
  imports: [
    CqrsModule.forRoot(),
    MediantModule.forRoot({
      deferredEvents: 'background',
      events: { execution: 'parallel', onFailure: 'continue' },
    }),
    OrdersModule,
  ],
  providers: [EventBridge],
})
export class AppModule {}
