import { MediatorError } from '@mediant/core';
import { createParamDecorator, type ExecutionContext, type PipeTransform } from '@nestjs/common';

/** A class made by `commandOf` or one of its siblings. */
interface MessageClass {
  new (input: never): object;
  from(input: unknown): unknown;
}

/**
 * Gives a parameter `type.from(body)`, which is checked when it is dispatched. It needs no pipe, and
 * a `ValidationPipe` leaves it alone. In a microservice or a gateway the body is the message's data,
 * and in a resolver it is the object of all the arguments.
 *
 * @example
 * ```ts
 * @Post()
 * place(@BodyOf(PlaceOrder) command: PlaceOrder) {
 *   return this.commands.send(command);
 * }
 * ```
 */
export function BodyOf(type: MessageClass): ParameterDecorator {
  if (typeof type?.from !== 'function') {
    const fix =
      type === undefined
        ? 'Look for a circular import.'
        : 'Pass a class that extends commandOf(...) or one of its siblings.';
    throw new MediatorError(
      'INVALID_TARGET',
      `@BodyOf was given no class with a "from" method. ${fix}`,
    );
  }
  return bodyParameter(undefined, new BodyOfPipe(type));
}

const bodyParameter = createParamDecorator((_: unknown, context: ExecutionContext): unknown => {
  const [first, second] = context.getArgs();
  if (context.getType() === 'http') return first.body;
  return ['graphql', 'ws'].includes(context.getType()) ? second : first;
});

/** It runs after the application's global pipes, so that they see the plain body. */
export class BodyOfPipe implements PipeTransform {
  constructor(private readonly type: MessageClass) {}

  transform(body: unknown): unknown {
    return this.type.from(body);
  }
}

/** A static method of the classes that @mediant/validation makes, which an application need not have. */
const afterPipes = Symbol.for('@mediant/validation/afterPipes');

/**
 * A `ValidationPipe` with `transform` constructs a message with no arguments, and assigns the request
 * to it. This makes what it assigned the message's input, so that none of it gets past the schema.
 *
 * @param piped What the pipes made of `raw`. It may be a message, or have messages nested in it.
 * @param declared The parameter's type.
 */
export function withAssignedFieldsAsInput(
  piped: unknown,
  raw: unknown,
  declared: unknown,
): unknown {
  // For a body that is an array, the pipe makes an array of messages. The schema should refuse it.
  if (Array.isArray(piped) && afterPipes in Object(declared)) {
    return (declared as MessageClass).from(raw);
  }

  const root = { value: piped };
  const pending: [parent: object, key: string, raw: unknown][] = [[root, 'value', raw]];
  const seen = new Set<object>();
  for (const [parent, key, rawPart] of pending) {
    const part: unknown = Reflect.get(parent, key);
    if (part === rawPart || typeof part !== 'object' || part === null || seen.has(part)) continue;
    seen.add(part);
    const protect = Object.getPrototypeOf(part)?.constructor?.[afterPipes];
    if (protect) Reflect.set(parent, key, protect(part));
    // Only the request's keys are followed, because a pipe may return a large graph, such as an entity.
    else if (isJsonContainer(rawPart)) {
      for (const [inner, value] of Object.entries(rawPart)) pending.push([part, inner, value]);
    }
  }
  return root.value;
}

function isJsonContainer(value: unknown): value is object {
  return Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
}
