import {
  Behavior,
  Command,
  createMediator,
  ErrorHandler,
  PostHandler,
  PreHandler,
  Query,
  StreamQuery,
} from '@mediant/core';

export class Ping extends Command<unknown> {
  constructor(readonly value?: unknown) {
    super();
  }
}
export class Ask extends Query<unknown> {}
export class Count extends StreamQuery<number> {}
export class Happened {
  constructor(readonly value?: unknown) {}
}

const METHODS = new Map<unknown, string>([
  [PreHandler, 'preHandle'],
  [Behavior, 'around'],
  [PostHandler, 'postHandle'],
  [ErrorHandler, 'handleError'],
]);

/** Makes a handler class whose method is `run`, as in `on(CommandHandler, Ping, () => 1)`. */
export function on(decorator, target, run, options = {}) {
  const type = class {};
  type.prototype[METHODS.get(decorator) ?? 'handle'] = run;
  (target ? decorator(target, options) : decorator(options))(type);
  return type;
}

export const mediatorOf = (...handlers) => createMediator({ handlers });

/** Makes a function that throws this error. */
export const throwing = (error) => () => {
  throw error;
};

/** Makes a behavior that calls `next` a second time if the first call fails. */
export const retrying = (target) => on(Behavior, target, (_, next) => next().catch(next));
