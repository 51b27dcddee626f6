import { Durable } from '@mediant/durable';

export class Counted {
  constructor(n) {
    this.n = n;
  }
}
Durable('faults.counted')(Counted);

export const durableOptions = {
  retry: { limit: 100, delaySeconds: 1, maxDelaySeconds: 2, timeoutSeconds: 10 },
  pgBoss: { superviseIntervalSeconds: 1, monitorIntervalSeconds: 1 },
  // Dropped connections are the point of this run.
  onError() {},
};
