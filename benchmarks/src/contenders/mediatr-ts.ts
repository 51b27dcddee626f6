import {
  Mediator,
  NotificationData,
  notificationHandler,
  pipelineBehavior,
  RequestData,
  requestHandler,
} from 'mediatr-ts';
import {
  HANDLERS_PER_EVENT,
  inUse,
  type Numbered,
  publishing,
  type Scenario,
  sending,
  times,
} from '../work.js';

// mediatr-ts tells classes apart by name in places, and classes made in a loop would share one.
let classes = 0;
function uniquelyNamed<Type extends object>(type: Type): Type {
  return Object.defineProperty(type, 'name', { value: `Class${classes++}` });
}

const send =
  ({ rotate = false, behaviors = 0 } = {}): Scenario =>
  async (size) => {
    const types = times(size, () => {
      class Add extends RequestData<number> {
        constructor(readonly n: number) {
          super();
        }
      }
      class Handler {
        async handle({ n }: Numbered): Promise<number> {
          return n + 1;
        }
      }
      requestHandler(uniquelyNamed(Add))(uniquelyNamed(Handler));
      return Add;
    });
    times(behaviors, () => {
      class Around {
        async handle(_: unknown, next: () => unknown): Promise<unknown> {
          return await next();
        }
      }
      pipelineBehavior()(uniquelyNamed(Around));
    });
    const mediator = new Mediator();
    return sending(inUse(types, rotate), (request) => mediator.send(request));
  };

export const scenarios: Record<string, Scenario> = {
  singleton: send(),
  rotating: send({ rotate: true }),
  pipeline: send({ behaviors: 4 }),
  async publish(size) {
    const types = times(size, () =>
      uniquelyNamed(
        class extends NotificationData {
          handled = 0;
        },
      ),
    );
    for (const Happened of types) {
      times(HANDLERS_PER_EVENT, () => {
        class Handler {
          async handle(event: { handled: number }): Promise<void> {
            event.handled++;
          }
        }
        notificationHandler(Happened)(uniquelyNamed(Handler));
      });
    }
    const mediator = new Mediator();
    return publishing(inUse(types), (event) => mediator.publish(event));
  },
};
