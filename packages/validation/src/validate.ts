import type { Class } from '@mediant/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { declareSchema } from './schemas/declared-schemas.js';
import { Schema } from './schemas/schema.js';

/**
 * Gives a message class that you wrote by hand a schema for its fields. On a subclass, it adds to
 * the parent's schema. The class's fields must fit the schema's output, or else its input.
 */
export function Validate<Input, Output extends object>(
  schema: StandardSchemaV1<Input, Output>,
): (type: Class<FieldsOf<Input> | FieldsOf<Output>>, context?: ClassDecoratorContext) => void {
  return (type) => declareSchema(type, new Schema(schema, `@Validate on ${type.name}`));
}

/** Leaves out index signatures, which a class cannot match. */
type FieldsOf<T> = object & {
  readonly [Key in keyof T as string extends Key ? never : Key]: T[Key];
};
