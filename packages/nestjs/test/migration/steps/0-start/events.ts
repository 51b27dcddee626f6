export class OrderPlaced {
  constructor(readonly orderId: string) {}
}

export class StockReserved {
  constructor(readonly orderId: string) {}
}
