import { Durable } from '@mediant/durable';

@Durable('shop.order-placed')
export class OrderPlaced {
  constructor(readonly orderId: string) {}
}

export class StockReserved {
  constructor(readonly orderId: string) {}
}
