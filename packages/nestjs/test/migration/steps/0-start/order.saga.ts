import { Injectable } from '@nestjs/common';
import { ofType, Saga } from '@nestjs/cqrs';
import { map, type Observable } from 'rxjs';
import { OrderPlaced } from './events.js';
import { ReserveStock } from './reserve-stock.js';

@Injectable()
export class OrderSaga {
  @Saga()
  reserveStock = (events: Observable<object>) =>
    events.pipe(
      ofType(OrderPlaced),
      map(({ orderId }) => new ReserveStock(orderId)),
    );
}
