import { Durable } from '@mediant/durable';

/** Makes a durable message class whose only field is a number. */
export function numberedMessage(name, Base = class {}) {
  class Message extends Base {
    constructor(n) {
      super();
      this.n = Number(n);
    }
  }
  Durable(name)(Message);
  return Message;
}

export const Counted = numberedMessage('faults.counted');

export const durableOptions = {
  retry: { limit: 100, delaySeconds: 1, maxDelaySeconds: 2, timeoutSeconds: 10 },
  pgBoss: { superviseIntervalSeconds: 1, monitorIntervalSeconds: 1 },
  // Dropped connections are the point of this run.
  onError() {},
};
