export interface Order {
  readonly id: number;
  readonly customer: string;
  readonly sku: string;
  readonly quantity: number;
}

/** Stands in for a database. */
export class Orders {
  readonly #all: Order[] = [];

  add(details: Omit<Order, 'id'>): Order {
    const order = { id: this.#all.length + 1, ...details };
    this.#all.push(order);
    return order;
  }

  findByCustomer(customer: string): Order[] {
    return this.#all.filter((order) => order.customer === customer);
  }
}
