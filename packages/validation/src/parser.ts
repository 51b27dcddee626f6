import { MediatorError } from '@mediant/core';
import { declaredFieldsOf, membersOf } from './instances/class-members.js';
import {
  blankConstructorFor,
  defineField,
  FieldCopier,
  type Fields,
  isFields,
} from './instances/fields.js';
import { type Note, Noted } from './instances/notes.js';
import { PrivateState } from './instances/private-state.js';
import type { Outcome, Schema } from './schemas/schema.js';
import { MAX_ISSUES, ValidationError } from './validation-error.js';

/** Runs one message class's schemas, and builds the instance that later stages get. */
export class Parser {
  readonly prototype: object;
  readonly #schemas: readonly Schema[];
  /** For each schema, the fields it must not see: a strict one would refuse them as unknown. */
  readonly #hiddenFrom: readonly string[][];
  /** The class's own fields that no schema speaks for. They are kept as they are. */
  readonly #unchecked: readonly string[];
  /** Keys that a schema checks and that the class serves through a getter. */
  readonly #getters: readonly string[];
  readonly #privateState: PrivateState | undefined;
  /** The one schema of a class whose instances can be its input just as they are. */
  readonly #soleSchema: Schema | undefined;
  readonly #Blank: new () => Fields;
  readonly #copier = new FieldCopier();

  constructor(prototype: object, schemas: readonly Schema[]) {
    const checked = new Set(schemas.flatMap(({ keys }) => [...(keys ?? [])]));
    const declared = [...declaredFieldsOf(prototype)].filter((key) => !checked.has(key));
    const members = membersOf(prototype);
    this.prototype = prototype;
    this.#Blank = blankConstructorFor(prototype);
    this.#schemas = schemas;
    this.#hiddenFrom = schemas.map(({ keys }) =>
      keys ? [...checked, ...declared].filter((key) => !keys.has(key)) : [],
    );
    this.#unchecked = declared;
    this.#getters = [...checked].filter((key) => members.get(key)?.get);
    this.#privateState = PrivateState.of(prototype);
    const isSimple =
      schemas.length === 1 &&
      declared.length === 0 &&
      ![...checked].some((key) => key in prototype);
    this.#soleSchema = isSimple && schemas[0]?.keys ? schemas[0] : undefined;
  }

  parse(message: object): object | Promise<object> {
    const note = Noted.noteOn(message);
    if (note === 'parsed') return message;

    if (note || !this.#soleSchema) return this.#parseInGeneral(message, note);

    const outcome = this.#soleSchema.validate(message);
    if (outcome instanceof Promise || outcome.issues)
      return this.#conclude(message, message as Fields, [outcome]);
    return this.#build(message, message as Fields, this.#outputOf(outcome));
  }

  #parseInGeneral(
    message: object,
    note: Exclude<Note, 'parsed'> | undefined,
  ): object | Promise<object> {
    const isWhole = note !== undefined && 'whole' in note;
    const fields: Fields = note && !isWhole ? { ...note.clashing, ...message } : { ...message };
    for (const key of this.#getters) defineField(fields, key, (message as Fields)[key]);

    const outcomes = this.#schemas.map((schema, index) =>
      schema.validate(isWhole ? note.whole : without(fields, this.#hiddenFrom[index] as string[])),
    );
    return this.#conclude(message, fields, outcomes);
  }

  #conclude(
    message: object,
    input: Fields,
    outcomes: readonly (Outcome | Promise<Outcome>)[],
  ): object | Promise<object> {
    if (outcomes.some((outcome) => outcome instanceof Promise)) {
      return Promise.all(outcomes).then((settled) => this.#conclude(message, input, settled));
    }
    const settled = outcomes as Outcome[];
    if (settled.some(({ issues }) => issues)) throw this.#refusal(settled);
    const outputs = settled.map((outcome) => this.#outputOf(outcome));
    return this.#build(
      message,
      input,
      outputs.reduce((earlier, later) => overlay(earlier, later, input)),
    );
  }

  #build(message: object, input: Fields, output: Fields): object {
    const parsed: Fields = new this.#Blank();
    const clashing = this.#copier.copy(output, parsed, this.prototype);
    if (clashing) this.#restoreNamedKeys(clashing, parsed);
    for (const key of this.#unchecked) {
      if (Object.hasOwn(message, key) && !Object.hasOwn(parsed, key))
        defineField(parsed, key, input[key]);
    }
    this.#privateState?.share(message, parsed);
    return new Noted(parsed, 'parsed');
  }

  /** A schema may name a key that the class also uses. One that it merely lets through is dropped. */
  #restoreNamedKeys(clashing: Fields, parsed: Fields): void {
    for (const [key, value] of Object.entries(clashing)) {
      const isNamed = this.#schemas.some(({ keys }) => keys?.has(key));
      if (isNamed && key !== '__proto__') defineField(parsed, key, value);
    }
  }

  #outputOf(outcome: Outcome): Fields {
    if (!outcome.issues && isFields(outcome.value)) return outcome.value;
    throw new MediatorError(
      'INVALID_SCHEMA',
      `The schema of ${this.prototype.constructor.name} did not give an object. Nest it in one: z.object({ value: schema }).`,
    );
  }

  #refusal(outcomes: readonly Outcome[]): ValidationError {
    const found = this.#schemas.flatMap((schema, index) =>
      Array.from((outcomes[index] as Outcome).issues?.slice(0, MAX_ISSUES) ?? [], (issue) =>
        schema.toIssue(issue),
      ),
    );
    // A subclass's schema often extends its parent's, and then both find the same issue.
    const distinct = [...new Map(found.map((issue) => [JSON.stringify(issue), issue])).values()];
    const total = outcomes.reduce((sum, { issues }) => sum + (issues?.length ?? 0), 0);
    return new ValidationError(
      this.prototype.constructor.name,
      distinct,
      total - found.length + distinct.length,
    );
  }
}

function without(fields: Fields, keys: readonly string[]): Fields {
  if (keys.length === 0) return fields;
  const rest = { ...fields };
  for (const key of keys) delete rest[key];
  return rest;
}

/** The later schema wins, unless it only passed on an input value that the earlier one parsed. */
function overlay(earlier: Fields, later: Fields, input: Fields): Fields {
  const changes = Object.entries(later).filter(
    ([key, value]) => !Object.hasOwn(earlier, key) || value !== input[key],
  );
  return { ...earlier, ...Object.fromEntries(changes) };
}
