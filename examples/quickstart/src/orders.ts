export interface Order {
  readonly id: string;
  readonly sku: string;
  readonly quantity: number;
}

/** Stands in for a database. */
export class Orders {
  readonly #byId = new Map<string, Order>();

  async add(sku: string, quantity: number): Promise<string> {
    const id = `order-${this.#byId.size + 1}`;
    this.#byId.set(id, { id, sku, quantity });
    return id;
  }

  async find(id: string): Promise<Order | undefined> {
    return this.#byId.get(id);
  }
}
