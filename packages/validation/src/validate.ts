import { type Class, MediatorError } from '@mediant/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { declareSchema } from './declare-schema.js';

/**
 * Gives a schema to a message class that you wrote by hand. The schema runs before any handler, and
 * the handlers get a new instance with its output. On a subclass, the parent's schema also applies.
 * The types of the class's fields must match either the schema's output or its input.
 *
 * List in `keep` the fields that belong to the class and pass unchecked. The schema checks, strips
 * or rejects every other field.
 *
 * @example
 * ```ts
 * @Validate(z.object({ sku: z.string() }), { keep: ['tenant'] })
 * class Buy extends Command {
 *   constructor(readonly sku: string, readonly tenant: string) { super(); }
 * }
 * ```
 */
export function Validate<Input, Output extends object, const Kept extends PropertyKey = never>(
  schema: StandardSchemaV1<Input, Output>,
  options: { readonly keep?: readonly Kept[] },
): <Type extends Class<FieldsOf<Input> | FieldsOf<Output>>>(
  type: Type & Having<InstanceType<Type>, Kept>,
  context?: ClassDecoratorContext,
) => void;
/**
 * Gives a schema to a message class, and infers from the class's source which other fields belong
 * to it and pass unchecked. Inference can miss a field, so prefer the overload with `keep`.
 */
export function Validate<Input, Output extends object>(
  schema: StandardSchemaV1<Input, Output>,
): (type: Class<FieldsOf<Input> | FieldsOf<Output>>, context?: ClassDecoratorContext) => void;
export function Validate(schema: StandardSchemaV1, options: object = {}) {
  return (type: Class, context?: { kind?: string } | string): void => {
    // On a member, a legacy decorator gets the member's name, and a standard one a context with its
    // kind.
    const kind = typeof context === 'string' ? 'member' : (context?.kind ?? 'class');
    if (typeof type !== 'function' || kind !== 'class') {
      throw new MediatorError('INVALID_SCHEMA', '@Validate is on a member. Put it on the class.');
    }
    const caller = `@Validate on ${type.name}`;
    declareSchema(type, { schema, keep: readKeepOption(options, caller) }, caller);
  };
}

function readKeepOption(options: object, caller: string): PropertyKey[] | undefined {
  const { keep, ...unknownOptions } = Object(options);
  const isKeepValid = keep === undefined || (Array.isArray(keep) && keep.every(isPropertyKey));
  if (!isKeepValid || Object.keys(unknownOptions).length > 0) {
    throw new MediatorError(
      'INVALID_OPTION',
      `${caller} takes one option, a list of field names: { keep: ['tenant'] }.`,
    );
  }
  // An object lists its numeric keys as strings.
  return keep?.map((key: PropertyKey) => (typeof key === 'number' ? String(key) : key));
}

function isPropertyKey(value: unknown): boolean {
  return ['string', 'number', 'symbol'].includes(typeof value);
}

/**
 * The named fields of `T`. A loose schema's index signature is left out, because no class matches
 * it.
 */
type FieldsOf<T> = object & {
  readonly [Key in keyof T as string extends Key ? never : Key]: T[Key];
};

/**
 * `unknown` if `Message` has all of `Keys`. Otherwise a type that names the missing ones in the
 * compile error.
 */
type Having<Message, Keys extends PropertyKey> = [Lacking<Message, Keys>] extends [never]
  ? unknown
  : { 'keep names a field that the class does not have': Lacking<Message, Keys> };

/**
 * The keys that `Message` does not have. `keyof` leaves out `private` and `protected` fields, so
 * those are looked for in an intersection, where they do show.
 */
type Lacking<Message, Key extends PropertyKey> = Key extends keyof Message
  ? never
  : unknown extends (Message & Record<Key, unknown>)[Key]
    ? Key
    : never;
