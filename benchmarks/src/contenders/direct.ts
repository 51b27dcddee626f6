// The baseline: each scenario written by hand, with no mediator.
import { badItems, nestedFilter, type Refusal, refusing } from '../refusals.js';
import { authorize, OrderPlaced, placingOrders, Session } from '../use-case.js';
import {
  countTo,
  fiveFields,
  HANDLERS_PER_EVENT,
  inUse,
  type Numbered,
  publishing,
  reading,
  type Scenario,
  sending,
  times,
  validating,
} from '../work.js';

const newHandler = () =>
  new (class {
    async handle({ n }: Numbered): Promise<number> {
      return n + 1;
    }
  })();

const send =
  (rotate: boolean): Scenario =>
  async (size) => {
    const types = times(size, () => {
      const handler = newHandler();
      return class {
        constructor(readonly n: number) {}
        call(): Promise<number> {
          return handler.handle(this);
        }
      };
    });
    return sending(inUse(types, rotate), (message) => message.call());
  };

const refuse =
  (refusalOf: (size: number) => Refusal): Scenario =>
  async (size) => {
    const { schema, input } = refusalOf(size);
    return refusing(() => Promise.reject(schema.safeParse(input).error));
  };

export const scenarios: Record<string, Scenario> = {
  'use-case': async () =>
    placingOrders(async (input) => {
      const order = fiveFields.parse(input);
      await authorize(order);
      const session = new Session();
      const result = await session.inTransaction(() => session.insert(order));
      await new OrderPlaced(session).announce();
      return result;
    }),
  singleton: send(false),
  rotating: send(true),
  async publish() {
    class Happened {
      handled = 0;
    }
    const handlers = times(HANDLERS_PER_EVENT, () => ({
      async handle(event: Happened): Promise<void> {
        event.handled++;
      },
    }));
    return publishing([Happened], async (event) => {
      for (const handler of handlers) await handler.handle(event);
    });
  },
  async schema() {
    const handler = newHandler();
    return validating((input) => {
      const parsed = fiveFields.safeParse(input);
      return parsed.success ? handler.handle(parsed.data) : Promise.reject(parsed.error);
    });
  },
  'nested-filter': refuse(nestedFilter),
  'bad-items': refuse(badItems),
  stream: async () => reading(countTo),
};
