import { MediatorError } from '@mediant/core';
import { createParamDecorator, type ExecutionContext, type PipeTransform } from '@nestjs/common';

/** A class that `@BodyOf` accepts, such as one that extends `commandOf(...)` or `queryOf(...)`. */
export interface MessageClass {
  new (input: never): object;
  /** Makes a message from input that has not been checked yet. */
  from(input: unknown): unknown;
}

/**
 * Injects a message made from the request's body, with `type.from(body)`. The message is validated
 * when you dispatch it. It needs no pipe, and a `ValidationPipe` leaves it alone.
 *
 * In a microservice or a gateway, the body is the incoming message's data. In a GraphQL resolver it
 * is the object that holds all the arguments.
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
  // Nest's arguments start with (request) in HTTP, (parent, args) in GraphQL, (client, data) in a
  // gateway, and (data) in a microservice.
  const [first, second] = context.getArgs();
  if (context.getType() === 'http') return first.body;
  return ['graphql', 'ws'].includes(context.getType()) ? second : first;
});

/**
 * Makes the message. As a parameter's pipe it runs after the global pipes, so those see the plain
 * body.
 */
export class BodyOfPipe implements PipeTransform {
  constructor(private readonly type: MessageClass) {}

  transform(body: unknown): unknown {
    return this.type.from(body);
  }
}
