// This folder turns a dispatched message into the parsed copy that handlers get. `Parser` takes
// these steps:
//
// 1. field-classifier.ts separates the message's input from the fields that belong to its class,
//    which pass unchecked. class-fields.ts decides which fields those are.
// 2. Each schema of the class and its ancestors validates the input. Any issue becomes a
//    `ValidationError`.
// 3. merge-outputs.ts merges the outputs, if there are several schemas.
// 4. A new instance of the class gets the output and the class's fields. Its constructor does not
//    run, so private-members.ts forwards the methods that use `#private` state to the original
//    message.
//
// A message that class-transformer filled in is first rebuilt, which does call its constructor
// again: see ../instances/assigned-input.ts.
import { type Class, MediatorError } from '@mediant/core';
import {
  type ConstructorInput,
  type Declaration,
  declarationsOf,
  isGenerated,
} from '../classes/declarations.js';
import { defineField, FieldCopier, type Fields, isFields } from '../instances/fields.js';
import { isParsed, markParsed } from '../instances/metadata.js';
import { reportIssues } from '../issues/report-issues.js';
import {
  resultForStackOverflow,
  SchemaAdapter,
  type SchemaResult,
} from '../schemas/schema-adapter.js';
import {
  MAX_ISSUES,
  truncateIssue,
  ValidationError,
  type ValidationIssue,
} from '../validation-error.js';
import { type ClassifiedFields, FieldClassifier } from './field-classifier.js';
import { mergeOutputs } from './merge-outputs.js';
import { PrivateMembers } from './private-members.js';

/** Parses the messages of one class. It returns a promise only if it has to wait for a schema. */
export class Parser {
  readonly #type: Class;
  readonly #schemas: readonly SchemaAdapter[];
  /** The declaration of the generated base class. A hand-written class has none. */
  readonly #generatedBase: Declaration | undefined;
  readonly #classifier: FieldClassifier;
  readonly #privateMembers: PrivateMembers | undefined;
  /**
   * The schema for the fast path, which validates the message object itself. It is set if the class
   * has one schema, all of its keys are known, and none of them is also the name of a method or an
   * accessor.
   */
  readonly #fastPathSchema: SchemaAdapter | undefined;
  readonly #EmptyMessage: new () => Fields;
  readonly #copier: FieldCopier;

  constructor(prototype: object) {
    const declarations = declarationsOf(prototype);
    this.#type = prototype.constructor as Class;
    this.#schemas = declarations.map(({ schema }) => SchemaAdapter.of(schema));
    this.#generatedBase = declarations.find(isGenerated);
    this.#classifier = new FieldClassifier(
      prototype,
      this.#schemas.map(({ keys }) => keys),
    );
    const { schemaKeys } = this.#classifier;
    this.#privateMembers = PrivateMembers.of(prototype, schemaKeys);
    this.#EmptyMessage = emptyConstructorFor(prototype);
    this.#copier = new FieldCopier(prototype);

    const onlySchema = this.#schemas.length === 1 ? this.#schemas[0] : undefined;
    const namesMember = [...schemaKeys].some((key) => key in prototype);
    this.#fastPathSchema = onlySchema?.keys.isComplete && !namesMember ? onlySchema : undefined;
  }

  parse(message: Fields): object | Promise<object> {
    if (isParsed(message)) return message;
    const constructorInput = this.#constructorInputOf(message);
    return constructorInput?.isAbsent
      ? this.#rebuildAndValidate(message)
      : this.#validate(message, constructorInput);
  }

  /**
   * A message that was constructed without input may have been filled in afterwards by a tool such
   * as class-transformer.
   */
  #rebuildAndValidate(message: Fields): object | Promise<object> {
    const validate = (rebuilt: object) =>
      this.#validate(rebuilt as Fields, this.#constructorInputOf(rebuilt));
    const rebuilt = this.#generatedBase?.rebuildIfByTool?.(message) ?? message;
    return rebuilt instanceof Promise ? rebuilt.then(validate) : validate(rebuilt);
  }

  /** The argument that a generated class's constructor got. A hand-written class records none. */
  #constructorInputOf(message: object): ConstructorInput | undefined {
    return this.#generatedBase?.givenTo?.(message);
  }

  #validate(
    message: Fields,
    constructorInput: ConstructorInput | undefined,
  ): object | Promise<object> {
    if (!this.#fastPathSchema || !this.#classifier.hasOnlySchemaFields(message, constructorInput)) {
      return this.#classifyAndValidate(message, constructorInput);
    }

    const result = this.#fastPathSchema.validate(message);
    return result instanceof Promise || result.issues
      ? this.#handleResults(message, [result])
      : this.#buildParsedMessage(message, this.#outputOf(result));
  }

  #classifyAndValidate(
    message: Fields,
    constructorInput: ConstructorInput | undefined,
  ): object | Promise<object> {
    const fields = this.#classifier.classify(message, constructorInput);
    // A body such as `null` or an array has no fields. The schemas get it as it is, to report its
    // type.
    const isObjectInput = !constructorInput || isFields(constructorInput.input);
    const results = this.#schemas.map((schema) => {
      try {
        return schema.validate(
          isObjectInput ? this.#classifier.inputFor(schema.keys, fields) : constructorInput.input,
        );
      } catch (error) {
        // Throwing here would abandon the promises of earlier schemas, and leave their rejections
        // unhandled.
        return Promise.reject(error);
      }
    });
    return this.#handleResults(message, results, fields);
  }

  /**
   * Waits for each schema's result, and then throws a `ValidationError` or builds the parsed
   * message.
   *
   * @param fields Absent on the fast path, where the message itself was the input.
   */
  #handleResults(
    message: object,
    results: readonly (SchemaResult | Promise<SchemaResult>)[],
    fields?: ClassifiedFields,
  ): object | Promise<object> {
    if (results.some((result) => result instanceof Promise)) {
      return Promise.all(results).then((settled) => this.#handleResults(message, settled, fields));
    }
    const settled = results as SchemaResult[];
    const wholeInput = () => (fields ? { ...fields.classFields, ...fields.input } : message);
    if (settled.some(({ issues }) => issues)) throw this.#validationError(settled, wholeInput());
    const output = settled
      .map((result) => this.#outputOf(result))
      .reduce((earlier, later) => this.#merge(earlier, later, wholeInput()));
    return this.#buildParsedMessage(message, output, fields);
  }

  #merge(earlier: Fields, later: Fields, input: object): Fields {
    try {
      return mergeOutputs(earlier, later, input) as Fields;
    } catch (error) {
      throw this.#validationError([resultForStackOverflow(error)], input);
    }
  }

  #buildParsedMessage(original: object, output: Fields, fields?: ClassifiedFields): object {
    const parsed = new this.#EmptyMessage();
    const skipped = this.#copier.copy(output, parsed);
    if (skipped) this.#defineSchemaKeys(skipped, parsed);
    if (fields) this.#classifier.copyUncheckedFields(original, parsed, fields);
    this.#privateMembers?.forward(original, parsed);
    markParsed(parsed);
    return parsed;
  }

  /**
   * The copier skips a key that the prototype has, such as `constructor` or a getter's name. Such a
   * key still becomes a field if a schema names it, but not if a loose schema merely let it
   * through.
   */
  #defineSchemaKeys(skipped: Fields, parsed: Fields): void {
    for (const [key, value] of Object.entries(skipped)) {
      if (this.#classifier.schemaKeys.has(key) && key !== '__proto__') {
        defineField(parsed, key, value);
      }
    }
  }

  #outputOf(result: SchemaResult): Fields {
    if (!result.issues && isFields(result.value)) return result.value;
    throw new MediatorError(
      'INVALID_SCHEMA',
      `The schema of ${this.#type.name} did not give an object. Nest it in one: z.object({ value: schema }).`,
    );
  }

  /** @param results In the order of the class's schemas. */
  #validationError(results: readonly SchemaResult[], input: object): ValidationError {
    let omitted = 0;
    const allIssues = results.flatMap((result, index) => {
      const { schema } = this.#schemas[index] as SchemaAdapter;
      const { issues, total } = reportIssues(result.issues ?? [], schema, input, MAX_ISSUES);
      omitted += total - issues.length;
      return issues;
    });
    const distinct = withoutDuplicates(allIssues);
    return new ValidationError(this.#type, distinct, distinct.length + omitted);
  }
}

/**
 * Returns a constructor that makes an instance with no fields, as `Object.create(prototype)` does.
 * With a constructor, the engine learns how much room the instances need, which makes filling them
 * faster.
 */
function emptyConstructorFor(prototype: object): new () => Fields {
  function EmptyMessage() {}
  EmptyMessage.prototype = prototype;
  return EmptyMessage as unknown as new () => Fields;
}

/** A subclass's schema often extends its parent's, and then both report the same issue. */
function withoutDuplicates(issues: ValidationIssue[]): ValidationIssue[] {
  if (issues.length < 2) return issues;
  const byText = new Map(issues.map((issue) => [JSON.stringify(truncateIssue(issue)), issue]));
  return [...byText.values()];
}
