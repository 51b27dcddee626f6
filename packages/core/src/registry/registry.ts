// This folder knows which handlers a mediator has, and which of them each message needs.
//
//   sources.ts        finds the handler classes and instances in the `handlers` option
//   registration.ts   validates a decorator's declaration, and pairs it with one target
//   registry.ts       indexes the registrations by target, and caches a plan for each message class
//   plan.ts           builds a plan: the handlers of each stage, in the order they run
//   unregistered.ts   finds handlers that were loaded but never registered, for error messages
import { canBeMessage, classOf, describeValue, nameOf } from '../classes.js';
import { MediatorError } from '../errors.js';
import { type Declaration, holdersOf, markRegistered } from '../handlers/declarations.js';
import {
  extendsIncompatibleKind,
  hasIncompatibleSchema,
  incompatibleCopyError,
} from '../messages/incompatible-copies.js';
import type { MessageKind } from '../messages/messages.js';
import { EVERY_MESSAGE, keyOf, type Target, type TargetKey } from '../messages/targets.js';
import { buildPlan, type Plan } from './plan.js';
import { type HandlerOwner, Registration, validateDeclaration } from './registration.js';

const METHOD_FOR = { command: 'send', query: 'query', stream: 'stream', event: 'publish' };

/** One mediator's handlers, indexed by target, and the plans worked out from them. */
export class Registry {
  readonly #byTarget = new Map<TargetKey, Set<Registration>>();
  readonly #requestPlans = new WeakMap<object, Plan>();
  // Event plans have a cache of their own, because `subscribe` and `attach` invalidate only those.
  #eventPlans: WeakMap<object, Plan> | undefined;
  #nextOrder = 0;

  /** Registers the valid declarations, and adds an error to `errors` for each of the others. */
  add(
    owner: HandlerOwner,
    declarations: readonly Declaration[],
    errors: MediatorError[],
  ): Registration[] {
    if (owner.type) holdersOf(owner.type).forEach(markRegistered);
    const added: Registration[] = [];
    for (const declaration of declarations) {
      const error = validateDeclaration(owner, declaration);
      if (error) {
        errors.push(error);
        continue;
      }
      for (const given of declaration.targets as Target[]) {
        const key = keyOf(given);
        const target = key === EVERY_MESSAGE ? undefined : given;
        const registration = new Registration(owner, declaration, target, this.#nextOrder++);
        const sameTarget = this.#byTarget.get(key) ?? new Set();
        const duplicate = findDuplicate(registration, sameTarget);
        if (duplicate) errors.push(duplicateHandlerError(given, duplicate, registration));
        this.#byTarget.set(key, sameTarget.add(registration));
        added.push(registration);
      }
    }
    this.#eventPlans = undefined;
    return added;
  }

  remove(registrations: readonly Registration[]): void {
    for (const registration of registrations) {
      const key = keyOf(registration.target);
      const remaining = this.#byTarget.get(key);
      if (remaining?.delete(registration) && remaining.size === 0) this.#byTarget.delete(key);
    }
    this.#eventPlans = undefined;
  }

  /** Every registration, in the order they were added. */
  all(): Registration[] {
    return [...this.#byTarget.values()]
      .flatMap((set) => [...set])
      .sort((a, b) => a.order - b.order);
  }

  /**
   * Returns the cached plan for a message's class. It throws unless the message is of this kind.
   */
  planFor(message: unknown, kind: MessageKind): Plan {
    if (typeof message !== 'object' || message === null) throw invalidMessageError(message, kind);
    const prototype = Object.getPrototypeOf(message);
    this.#eventPlans ??= new WeakMap();
    const plans = kind === 'event' ? this.#eventPlans : this.#requestPlans;
    const cached = plans.get(prototype);
    if (cached?.kind === kind) return cached;

    const plan = this.#checkAndBuildPlan(message, kind);
    plans.set(prototype, plan);
    return plan;
  }

  #checkAndBuildPlan(message: object, kind: MessageKind): Plan {
    const prototype = Object.getPrototypeOf(message);
    if (!canBeMessage(message)) {
      throw invalidMessageError(message, kind);
    }
    if (
      hasIncompatibleSchema(prototype) ||
      (kind !== 'event' && extendsIncompatibleKind(prototype))
    ) {
      throw incompatibleCopyError(classOf(message));
    }
    const plan = this.buildPlan(prototype);
    if (plan.kind !== kind) throw invalidMessageError(message, kind, METHOD_FOR[plan.kind]);
    return plan;
  }

  buildPlan(prototype: object): Plan {
    return buildPlan(prototype, (key) => this.#byTarget.get(key) ?? []);
  }
}

/** Finds a main handler of the same command or query that neither `tags` nor `when` sets apart. */
function findDuplicate(
  added: Registration,
  sameTarget: Set<Registration>,
): Registration | undefined {
  if (!added.kind || added.kind === 'event' || added.conditional) return undefined;
  const sharesTags = ({ tags }: Registration) =>
    tags.length + added.tags.length === 0 || tags.some((tag) => added.tags.includes(tag));
  return [...sameTarget].find(
    (other) =>
      other.kind === added.kind &&
      !other.conditional &&
      !other.isSameHandler(added) &&
      sharesTags(other),
  );
}

function duplicateHandlerError(
  target: Target,
  first: Registration,
  second: Registration,
): MediatorError {
  return new MediatorError(
    'DUPLICATE_HANDLER',
    `${first.label} and ${second.label} both handle ${nameOf(target)}. Remove one, or tell them apart with "tags" or "when".`,
  );
}

function invalidMessageError(
  given: unknown,
  kind: MessageKind,
  rightMethod?: string,
): MediatorError {
  const instead = rightMethod ? `, or give this one to ${rightMethod}()` : ', made with "new"';
  return new MediatorError(
    'INVALID_MESSAGE',
    `${METHOD_FOR[kind]}() was given ${describeValue(given)}. Pass an instance of your ${kind} class${instead}.`,
  );
}
