import { Command, Query, StreamQuery } from '@mediant/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { cachePerClass } from './classes/declarations.js';
import { declareSchema } from './declare-schema.js';
import { rebuildWithAssignedInput, withWriteCounts } from './instances/assigned-input.js';
import type { Fields } from './instances/fields.js';
import { MessageInitializer } from './instances/initializer.js';
import { constructorInputOf } from './instances/metadata.js';
import { SchemaAdapter } from './schemas/schema-adapter.js';

/** A generated constructor's parameters. The input is optional if it has no required field. */
type Arguments<Input> = Record<never, never> extends Input ? [input?: Input] : [input: Input];

/** `true` if `T` is a union type. */
type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

/**
 * A schema that {@link commandOf} and the functions like it accept. A class has one set of fields,
 * so the schema's output must be one object type, and not a union or an array.
 *
 * @example
 * Use this type to write a function that passes its schema on.
 * ```ts
 * function auditedCommandOf<Input, Output extends object>(schema: ObjectSchema<Input, Output>) {
 *   auditedSchemas.add(schema);
 *   return commandOf<Input, Output>(schema);
 * }
 * ```
 */
export type ObjectSchema<Input, Output> = StandardSchemaV1<Input, Output> &
  (true extends IsUnion<Output> | (Output extends readonly unknown[] ? true : false)
    ? 'A message cannot be a union or an array. Nest it in an object: z.object({ value: schema })'
    : unknown);

/** The static method that every generated class has. */
interface FromUnknown {
  /**
   * Creates a message from input that has no type yet, such as a request body. Like `new`, this
   * does not check the input. The dispatch does.
   *
   * @example
   * ```ts
   * await mediator.send(PlaceOrder.from(await request.json()));
   * ```
   */
  from<Message>(this: new (input: never) => Message, input: unknown): Message;
}

/** The base class that {@link commandOf} returns. */
export interface CommandClass<Input, Output> extends FromUnknown {
  /**
   * Creates the command without checking its input. `Result` is the type that `send` resolves to.
   */
  new <Result = void>(...input: Arguments<Input>): Command<Result> & Readonly<Output>;
}

/** The base class that {@link queryOf} returns. */
export interface QueryClass<Input, Output> extends FromUnknown {
  /**
   * Creates the query without checking its input. `Result` is the type that `query` resolves to.
   */
  new <Result>(...input: Arguments<Input>): Query<Result> & Readonly<Output>;
}

/** The base class that {@link streamQueryOf} returns. */
export interface StreamQueryClass<Input, Output> extends FromUnknown {
  /** Creates the query without checking its input. `Item` is the type that `stream` yields. */
  new <Item>(...input: Arguments<Input>): StreamQuery<Item> & Readonly<Output>;
}

/** The base class that {@link eventOf} returns. */
export interface EventClass<Input, Output> extends FromUnknown {
  /** Creates the event without checking its input. */
  new (...input: Arguments<Input>): Readonly<Output>;
}

/**
 * Makes a base class for a command that is checked against a schema before any handler runs. The
 * constructor takes the schema's input, and the handlers get a new instance with the schema's
 * output. An invalid command makes `send` reject with a {@link ValidationError}.
 *
 * Put the command's result type after the call. The default is `void`.
 *
 * @example
 * ```ts
 * class PlaceOrder extends commandOf(z.object({ sku: z.string().trim() }))<string> {}
 *
 * const orderId = await mediator.send(new PlaceOrder({ sku: 'A-1' }));
 * ```
 */
export function commandOf<Input, Output extends object>(
  schema: ObjectSchema<Input, Output>,
): CommandClass<Input, Output> {
  return generateClass(Command, schema, 'commandOf');
}

/**
 * Makes a base class for a query, as {@link commandOf} does for a command.
 *
 * @example
 * ```ts
 * class CountOrders extends queryOf(z.object({ customerId: z.uuid() }))<number> {}
 *
 * const count = await mediator.query(new CountOrders({ customerId }));
 * ```
 */
export function queryOf<Input, Output extends object>(
  schema: ObjectSchema<Input, Output>,
): QueryClass<Input, Output> {
  return generateClass(Query, schema, 'queryOf');
}

/**
 * Makes a base class for a stream query, as {@link commandOf} does for a command. Put the type of
 * the stream's items after the call.
 *
 * @example
 * ```ts
 * class TailLog extends streamQueryOf(z.object({ lines: z.int().default(10) }))<string> {}
 *
 * for await (const line of mediator.stream(new TailLog())) console.log(line);
 * ```
 */
export function streamQueryOf<Input, Output extends object>(
  schema: ObjectSchema<Input, Output>,
): StreamQueryClass<Input, Output> {
  return generateClass(StreamQuery, schema, 'streamQueryOf');
}

/**
 * Makes a base class for an event, as {@link commandOf} does for a command.
 *
 * @example
 * ```ts
 * class OrderPlaced extends eventOf(z.object({ orderId: z.string() })) {}
 *
 * await mediator.publish(new OrderPlaced({ orderId: 'o-1' }));
 * ```
 */
export function eventOf<Input, Output extends object>(
  schema: ObjectSchema<Input, Output>,
): EventClass<Input, Output> {
  return generateClass(Event, schema, 'eventOf');
}

/** Core has no base class for events, and `generateClass` needs one to extend. */
abstract class Event {}

/**
 * The key of the static method that @mediant/nestjs calls to rebuild a message that a pipe filled
 * in. That package has its own version number, so the key and the method's parameters must not
 * change.
 */
const rebuildAfterPipe = Symbol.for('@mediant/validation/rebuildAfterPipe');

/**
 * Makes the base class. Much of the code here protects messages that a tool such as
 * class-transformer filled in after constructing them: see instances/assigned-input.ts.
 */
function generateClass<Generated>(
  Base: abstract new () => object,
  schema: StandardSchemaV1,
  caller: string,
): Generated {
  const initializerFor = cachePerClass((prototype) => new MessageInitializer(prototype));

  function rebuild(message: object, mayBeAssigned?: (key: string) => boolean): object {
    const initializer = initializerFor(Object.getPrototypeOf(message));
    return rebuildWithAssignedInput(message as Fields, initializer, mayBeAssigned);
  }

  class MessageWithSchema extends Base {
    // The inference folder reads this constructor's source like that of any ancestor. A call such
    // as `helper(this, input)` here would look to it like compiled code that sets a `#private`
    // field.
    constructor(input?: unknown) {
      super();
      const isCalledByTool = input === undefined && SchemaAdapter.of(schema).keys.hasRequired;
      const message = isCalledByTool ? withWriteCounts(this) : this;
      initializerFor(new.target.prototype).initialize(message, input);
      // biome-ignore lint/correctness/noConstructorReturn: the proxy must become the subclass's `this`
      return message;
    }

    static from(input: unknown): MessageWithSchema {
      const message = new this(input);
      const constructorInput = constructorInputOf(message);
      if (constructorInput) constructorInput.isMadeByFrom = true;
      return message;
    }

    /**
     * Rebuilds a message that a Nest pipe returned. The caller knows that a pipe made the message,
     * so unlike a dispatch, this also rebuilds a message whose fields are all optional.
     *
     * @param isFromRequest Tells whether a field holds the request's value. It is passed only for a
     * pipe that the application wrote. Such a pipe may have given the constructor its input, or
     * have set fields of its own, such as a tenant.
     */
    static [rebuildAfterPipe](message: object, isFromRequest?: (key: string) => boolean): object {
      const constructorInput = constructorInputOf(message);
      if (!constructorInput || (isFromRequest && !constructorInput.isAbsent)) return message;
      const areAllFieldsOptional = SchemaAdapter.of(schema).keys.hasRequired === false;
      return rebuild(message, areAllFieldsOptional ? isFromRequest : undefined);
    }
  }

  /**
   * Called at dispatch for a message whose constructor got no input. If the schema has a required
   * field, `new Message()` does not compile, so a tool must have made that call.
   */
  function rebuildIfByTool(message: object): object | Promise<object> {
    if (Object.keys(message).length === 0) return message;
    const rebuildIf = (isByTool: boolean) => (isByTool ? rebuild(message) : message);
    const hasRequired = SchemaAdapter.of(schema).hasRequiredField();
    return hasRequired instanceof Promise ? hasRequired.then(rebuildIf) : rebuildIf(hasRequired);
  }

  const declaration = { schema, givenTo: constructorInputOf, rebuildIfByTool };
  declareSchema(MessageWithSchema, declaration, caller);
  return MessageWithSchema as Generated;
}
