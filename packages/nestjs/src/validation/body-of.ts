import { MediatorError } from '@mediant/core';
import { createParamDecorator, type ExecutionContext, type PipeTransform } from '@nestjs/common';

/** A class made by `commandOf` or one of its siblings. */
export interface MessageClass {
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
