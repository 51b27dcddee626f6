import { MediatorError } from '@mediant/core';
import { FieldSorter } from './instances/field-sorter.js';
import {
  blankConstructorFor,
  defineField,
  FieldCopier,
  type Fields,
  isFields,
} from './instances/fields.js';
import { type Input, Noted } from './instances/notes.js';
import { PrivateState } from './instances/private-state.js';
import { overlay } from './overlay.js';
import type { Outcome, Schema } from './schemas/schema.js';
import { MAX_ISSUES, ValidationError } from './validation-error.js';

/** Runs one message class's schemas, and builds the instance that later stages get. */
export class Parser {
  readonly prototype: object;
  readonly #schemas: readonly Schema[];
  readonly #sorter: FieldSorter;
  readonly #privateState: PrivateState | undefined;
  /** The one schema of a class whose instances may be able to serve as its input. */
  readonly #soleSchema: Schema | undefined;
  readonly #Blank: new () => Fields;
  readonly #copier = new FieldCopier();

  constructor(prototype: object, schemas: readonly Schema[]) {
    this.prototype = prototype;
    this.#schemas = schemas;
    this.#sorter = new FieldSorter(
      prototype,
      schemas.map(({ keys }) => keys),
    );
    this.#privateState = PrivateState.of(prototype);
    this.#Blank = blankConstructorFor(prototype);
    const keys = schemas.length === 1 ? schemas[0]?.keys : undefined;
    this.#soleSchema = keys && ![...keys].some((key) => key in prototype) ? schemas[0] : undefined;
  }

  parse(message: object): object | Promise<object> {
    const note = Noted.noteOn(message);
    if (note === 'parsed') return message;
    if (note || !this.#soleSchema || !this.#sorter.hasOnlyCheckedFields(message)) {
      return this.#parseInGeneral(message as Fields, note);
    }

    const outcome = this.#soleSchema.validate(message);
    return outcome instanceof Promise || outcome.issues
      ? this.#conclude(message, [outcome], message, {})
      : this.#build(message, this.#outputOf(outcome));
  }

  #parseInGeneral(message: Fields, note: Input | undefined): object | Promise<object> {
    const { input, added } = this.#sorter.sort(
      message,
      note && 'given' in note ? note.given : undefined,
    );
    const outcomes = this.#schemas.map((schema) =>
      schema.validate(note && 'whole' in note ? note.whole : this.#inputFor(schema, input, added)),
    );
    return this.#conclude(message, outcomes, { ...added, ...input }, added);
  }

  /** Leaves out what belongs to the class or to another schema: a strict one would refuse it. */
  #inputFor({ keys }: Schema, input: Fields, added: Fields): Fields {
    const isWanted = ([key]: [string, unknown]) =>
      keys?.has(key) || !(this.#sorter.isChecked(key) || Object.hasOwn(added, key));
    if (keys) return Object.fromEntries(Object.entries(input).filter(isWanted));
    // A schema that does not tell its keys may be about the fields of a class written by hand.
    return this.#sorter.isHandWritten ? { ...added, ...input } : { ...input };
  }

  #conclude(
    message: object,
    outcomes: readonly (Outcome | Promise<Outcome>)[],
    input: object,
    added: Fields,
  ): object | Promise<object> {
    if (outcomes.some((outcome) => outcome instanceof Promise)) {
      return Promise.all(outcomes).then((settled) =>
        this.#conclude(message, settled, input, added),
      );
    }
    const settled = outcomes as Outcome[];
    if (settled.some(({ issues }) => issues)) throw this.#refusal(settled);
    const outputs = settled.map((outcome) => this.#outputOf(outcome));
    const output = outputs.reduce((earlier, later) => overlay(earlier, later, input) as Fields);
    return this.#build(message, output, added);
  }

  #build(message: object, output: Fields, added?: Fields): object {
    const parsed = new this.#Blank();
    const leftOut = this.#copier.copy(output, parsed, this.prototype);
    if (leftOut) this.#restoreNamedKeys(leftOut, parsed);
    for (const key in added) if (!Object.hasOwn(parsed, key)) defineField(parsed, key, added[key]);
    this.#privateState?.share(message, parsed);
    return new Noted(parsed, 'parsed');
  }

  /** A schema may name a key that the class also uses. One that it merely lets through is dropped. */
  #restoreNamedKeys(leftOut: Fields, parsed: Fields): void {
    for (const [key, value] of Object.entries(leftOut)) {
      if (this.#sorter.isChecked(key) && key !== '__proto__') defineField(parsed, key, value);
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
