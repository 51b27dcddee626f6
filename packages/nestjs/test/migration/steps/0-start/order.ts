import { AggregateRoot } from '@nestjs/cqrs';
import { OrderPlaced } from './events.js';

export class Order extends AggregateRoot {
  status = 'draft';

  constructor(readonly id: string) {
    super();
  }

  place(): void {
    this.apply(new OrderPlaced(this.id));
  }

  onOrderPlaced(): void {
    this.status = 'placed';
  }
}
