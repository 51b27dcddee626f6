// The systems outside the application. The tests provide them.

export abstract class Mailer {
  abstract sendReceipt(orderId: string): Promise<void>;
}

export abstract class Crm {
  /** Rejects with `CrmRefusal` if the customer is unknown there. */
  abstract addOrder(orderId: string): Promise<void>;
}

export class CrmRefusal extends Error {}

export abstract class Warehouse {
  abstract reserve(orderId: string): Promise<void>;
  abstract pack(orderId: string): Promise<void>;
}

export abstract class Alerts {
  abstract raise(cause: unknown, error: unknown): void;
}
