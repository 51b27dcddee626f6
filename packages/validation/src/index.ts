// This package checks a message against its schemas before any handler runs.
//
// A class gets a schema in one of two ways. A "generated class" extends a base class that
// `commandOf`, `queryOf`, `streamQueryOf` or `eventOf` made (message-classes.ts). A "hand-written
// class" has the `@Validate` decorator (validate.ts). Both call `declareSchema`, which adds the
// `[parseMessage]` method that core calls on every dispatch. To follow a dispatch from there, read
// parsing/parser.ts.
//
// `@Validator` (validator.ts) is independent of schemas: it registers ordinary pre-handlers.
export { jsonSchemaOf } from './json-schema/json-schema-of.js';
export {
  type CommandClass,
  commandOf,
  type EventClass,
  eventOf,
  type ObjectSchema,
  type QueryClass,
  queryOf,
  type StreamQueryClass,
  streamQueryOf,
} from './message-classes.js';
export { Validate } from './validate.js';
export { type ProblemDetails, ValidationError, type ValidationIssue } from './validation-error.js';
export { type IValidator, Validator } from './validator.js';
