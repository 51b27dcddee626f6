import {
  type Awaitable,
  type Class,
  type HandlerOptions,
  type MediatorContext,
  MediatorError,
  type MessageOf,
  PreHandler,
  type Targets,
} from '@mediant/core';
import { shared } from './classes/shared-state.js';
import { ValidationError, type ValidationIssue } from './validation-error.js';

/** The interface of a class that has the {@link Validator} decorator. */
export interface IValidator<T> {
  /** Returns the message's issues. For a valid message, return an empty array or nothing. */
  validate: (
    message: T,
    context: MediatorContext,
  ) => Awaitable<readonly ValidationIssue[] | Nothing>;
}

// biome-ignore lint/suspicious/noConfusingVoidType: a validator may have no return statement
type Nothing = undefined | void;

// Each validator is two pre-handlers, which run just after the schema at -1000. First, every
// validator adds its issues to one list for the dispatch. Then, if the list is not empty, the first
// validator throws an error that has them all.
const COLLECT_PRIORITY = -999;
const REPORT_PRIORITY = -998;

// The validators of all copies of this package report together, so these three values are shared
// under names that must not change. A symbol's description shows in the handler's label:
// `InStock.validate`.
const collectMethod = shared('collect', Symbol('validate'));
const reportMethod = shared('report', Symbol('reportIssues'));
const issuesByDispatch = shared(
  'issuesByDispatch',
  new WeakMap<MediatorContext, readonly ValidationIssue[]>(),
);

/**
 * Declares a class that makes a check that a schema cannot, such as one that needs the database.
 * You register it and inject into it like any handler. It runs after the message has passed its
 * schema, and the issues of all the message's validators are reported in one
 * {@link ValidationError}.
 *
 * @example
 * ```ts
 * @Validator(PlaceOrder)
 * class InStock implements IValidator<PlaceOrder> {
 *   constructor(private readonly stock: Stock) {}
 *
 *   async validate({ sku }: PlaceOrder): Promise<ValidationIssue[]> {
 *     return (await this.stock.has(sku)) ? [] : [{ path: ['sku'], message: 'Out of stock' }];
 *   }
 * }
 * ```
 */
export function Validator<const T extends Targets>(
  target: T,
  options: Pick<HandlerOptions<MessageOf<T>>, 'tags' | 'when'> = {},
): (type: Class<IValidator<MessageOf<T>>>, context?: ClassDecoratorContext) => void {
  const decorateCollectMethod = PreHandler(target as Targets, {
    ...(options as HandlerOptions),
    priority: COLLECT_PRIORITY,
  });
  const decorateReportMethod = PreHandler(target as Targets, {
    priority: REPORT_PRIORITY,
    when: (_, context) => issuesByDispatch.has(context),
  });
  return ({ prototype }) => {
    Object.assign(prototype, {
      [collectMethod]: collectIssues,
      [reportMethod]: throwCollectedIssues,
    });
    decorateCollectMethod(prototype, collectMethod);
    decorateReportMethod(prototype, reportMethod);
  };
}

async function collectIssues(
  this: IValidator<object>,
  message: object,
  context: MediatorContext,
): Promise<void> {
  const issues = (await this.validate(message, context)) ?? [];
  if (!Array.isArray(issues) || !issues.every(isIssue)) {
    throw new MediatorError(
      'INVALID_RESULT',
      `${this.constructor.name}.validate must return an array of { path, message }, or nothing.`,
    );
  }
  if (issues.length === 0) return;
  const earlierIssues = issuesByDispatch.get(context) ?? [];
  issuesByDispatch.set(context, [...earlierIssues, ...issues]);
}

function throwCollectedIssues(message: object, context: MediatorContext): never {
  const type = Object.getPrototypeOf(message).constructor;
  throw new ValidationError(type, issuesByDispatch.get(context) ?? []);
}

function isIssue(value: Partial<ValidationIssue> | undefined): boolean {
  return Array.isArray(value?.path) && typeof value.message === 'string';
}
