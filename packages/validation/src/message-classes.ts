import { Command, Query, StreamQuery } from '@mediant/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { perClass } from './classes/declarations.js';
import { declareSchema } from './declare-schema.js';
import { withAssignedInput } from './instances/assigned-input.js';
import type { Fields } from './instances/fields.js';
import { Filler } from './instances/filler.js';
import { givenTo } from './instances/notes.js';
import { countingWrites } from './instances/write-counts.js';
import { Schema } from './schemas/schema.js';

/** The input may be left out when it has no required field. */
type Arguments<Input> = Record<never, never> extends Input ? [input?: Input] : [input: Input];

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

/** A class has one set of fields, so its schema must give one kind of object. */
type ObjectSchema<Input, Output> = StandardSchemaV1<Input, Output> &
  (true extends IsUnion<Output> | (Output extends readonly unknown[] ? true : false)
    ? 'A message cannot be a union or an array. Nest it in an object: z.object({ value: schema })'
    : unknown);

interface FromUnknown {
  /** Like `new`, for input that has no type yet, such as a request body. The dispatch checks it. */
  from<Message>(this: new (input: never) => Message, input: unknown): Message;
}

/** What {@link commandOf} returns. */
export interface CommandClass<Input, Output> extends FromUnknown {
  new <Result = void>(...input: Arguments<Input>): Command<Result> & Readonly<Output>;
}

/** What {@link queryOf} returns. */
export interface QueryClass<Input, Output> extends FromUnknown {
  new <Result>(...input: Arguments<Input>): Query<Result> & Readonly<Output>;
}

/** What {@link streamQueryOf} returns. */
export interface StreamQueryClass<Input, Output> extends FromUnknown {
  new <Item>(...input: Arguments<Input>): StreamQuery<Item> & Readonly<Output>;
}

/** What {@link eventOf} returns. */
export interface EventClass<Input, Output> extends FromUnknown {
  new (...input: Arguments<Input>): Readonly<Output>;
}

/**
 * Makes a base class for a command that is checked against a schema before any handler runs. Its
 * constructor takes the schema's input, and the handlers get the schema's output.
 *
 * @example
 * class PlaceOrder extends commandOf(z.object({ sku: z.string() }))<string> {}
 */
export function commandOf<Input, Output extends object>(
  schema: ObjectSchema<Input, Output>,
): CommandClass<Input, Output> {
  return classFor(Command, schema, 'commandOf');
}

/** Makes a base class for a query, as {@link commandOf} does for a command. */
export function queryOf<Input, Output extends object>(
  schema: ObjectSchema<Input, Output>,
): QueryClass<Input, Output> {
  return classFor(Query, schema, 'queryOf');
}

/** Makes a base class for a stream query, as {@link commandOf} does for a command. */
export function streamQueryOf<Input, Output extends object>(
  schema: ObjectSchema<Input, Output>,
): StreamQueryClass<Input, Output> {
  return classFor(StreamQuery, schema, 'streamQueryOf');
}

/** Makes a base class for an event, as {@link commandOf} does for a command. */
export function eventOf<Input, Output extends object>(
  schema: ObjectSchema<Input, Output>,
): EventClass<Input, Output> {
  return classFor(Event, schema, 'eventOf');
}

abstract class Event {}

/** The key of a static method through which @mediant/nestjs rebuilds a message that a pipe filled in. */
const rebuildAfterPipe = Symbol.for('@mediant/validation/rebuildAfterPipe');

function classFor<Made>(Base: abstract new () => object, schema: StandardSchemaV1, user: string) {
  const fillerFor = perClass((prototype) => new Filler(prototype));
  const rebuild = (message: object, mayBeAssigned?: (key: string) => boolean) =>
    withAssignedInput(message as Fields, fillerFor(Object.getPrototypeOf(message)), mayBeAssigned);

  class MessageWithSchema extends Base {
    constructor(input?: unknown) {
      super();
      const isByTool = input === undefined && Schema.of(schema).keys.hasRequired;
      const message = isByTool ? countingWrites(this) : this;
      fillerFor(new.target.prototype).fill(message, input);
      // biome-ignore lint/correctness/noConstructorReturn: a subclass must go on with the proxy
      return message;
    }

    static from(input: unknown): MessageWithSchema {
      const message = new this(input);
      const given = givenTo(message);
      if (given) given.isMadeByFrom = true;
      return message;
    }

    /**
     * Unlike a dispatch, this also rebuilds a message whose fields are all optional.
     * @param isCopied Given for an application's own pipe, which may also have set fields of its own.
     */
    static [rebuildAfterPipe](message: object, isCopied?: (key: string) => boolean): object {
      const given = givenTo(message);
      if (!given || (isCopied && !given.isAbsent)) return message;
      const mayHaveOwnFields = Schema.of(schema).keys.hasRequired === false;
      return rebuild(message, mayHaveOwnFields ? isCopied : undefined);
    }
  }

  /** With a required field, a call without input does not compile, so a tool must have made it. */
  function rebuildIfByTool(message: object): object | Promise<object> {
    if (Object.keys(message).length === 0) return message;
    const rebuildIf = (isByTool: boolean) => (isByTool ? rebuild(message) : message);
    const isRequired = Schema.of(schema).hasRequiredField();
    return isRequired instanceof Promise ? isRequired.then(rebuildIf) : rebuildIf(isRequired);
  }

  declareSchema(MessageWithSchema, { schema, givenTo, rebuildIfByTool }, user);
  return MessageWithSchema as Made;
}
