import { type Class, MediatorError } from '@mediant/core';
import { type Declaration, declarationsOf, type Given } from './classes/declarations.js';
import { FieldSorter, type Sorted } from './instances/field-sorter.js';
import {
  blankConstructorFor,
  defineField,
  FieldCopier,
  type Fields,
  isFields,
} from './instances/fields.js';
import { Noted } from './instances/notes.js';
import { overlay } from './instances/overlay.js';
import { PrivateState } from './instances/private-state.js';
import { type Outcome, refuseIfOverflow, Schema } from './schemas/schema.js';
import {
  MAX_ISSUES,
  shortened,
  ValidationError,
  type ValidationIssue,
} from './validation-error.js';

/** Runs one message class's schemas, and builds the instance that later stages get. */
export class Parser {
  readonly #type: Class;
  readonly #schemas: readonly Schema[];
  /** The declaration of `commandOf` or its kin, if one of them made the base class. */
  readonly #generated: Declaration | undefined;
  readonly #sorter: FieldSorter;
  readonly #privateState: PrivateState | undefined;
  /** The one schema of a class whose instances may be able to serve as its input. */
  readonly #soleSchema: Schema | undefined;
  readonly #Blank: new () => Fields;
  readonly #copier: FieldCopier;

  constructor(prototype: object) {
    const declarations = declarationsOf(prototype);
    this.#type = prototype.constructor as Class;
    this.#schemas = declarations.map(({ schema }) => Schema.of(schema));
    this.#generated = declarations.find(({ givenTo }) => givenTo);
    this.#sorter = new FieldSorter(
      prototype,
      this.#schemas.map(({ keys }) => keys),
    );
    this.#privateState = PrivateState.of(prototype, this.#sorter.checked);
    this.#Blank = blankConstructorFor(prototype);
    this.#copier = new FieldCopier(prototype);
    const [first, second] = this.#schemas;
    const namesMember = [...this.#sorter.checked].some((key) => key in prototype);
    this.#soleSchema = first?.keys.isComplete && !second && !namesMember ? first : undefined;
  }

  parse(message: Fields): object | Promise<object> {
    if (Noted.noteOn(message) === 'parsed') return message;
    const given = this.#generated?.givenTo?.(message);
    if (!given?.isAbsent) return this.#check(message, given);

    const check = (rebuilt: object) =>
      this.#check(rebuilt as Fields, this.#generated?.givenTo?.(rebuilt));
    const rebuilt = this.#generated?.rebuildIfByTool?.(message) ?? message;
    return rebuilt instanceof Promise ? rebuilt.then(check) : check(rebuilt);
  }

  #check(message: Fields, given: Given | undefined): object | Promise<object> {
    if (!this.#soleSchema || !this.#sorter.isAllInput(message, given)) {
      return this.#sortAndParse(message, given);
    }

    const outcome = this.#soleSchema.validate(message);
    return outcome instanceof Promise || outcome.issues
      ? this.#conclude(message, [outcome])
      : this.#build(message, this.#outputOf(outcome));
  }

  #sortAndParse(message: Fields, given: Given | undefined): object | Promise<object> {
    const sorted = this.#sorter.sort(message, given);
    const outcomes = this.#schemas.map((schema) => {
      const hasFields = !given || isFields(given.input);
      try {
        return schema.validate(
          hasFields ? this.#sorter.inputFor(schema.keys, sorted) : given.input,
        );
      } catch (error) {
        // Thrown from here, it would leave nobody waiting for the schemas before this one.
        return Promise.reject(error);
      }
    });
    return this.#conclude(message, outcomes, sorted);
  }

  #conclude(
    message: object,
    outcomes: readonly (Outcome | Promise<Outcome>)[],
    sorted?: Sorted,
  ): object | Promise<object> {
    if (outcomes.some((outcome) => outcome instanceof Promise)) {
      return Promise.all(outcomes).then((settled) => this.#conclude(message, settled, sorted));
    }
    const settled = outcomes as Outcome[];
    const input = () => (sorted ? { ...sorted.added, ...sorted.input } : message);
    if (settled.some(({ issues }) => issues)) throw this.#refusal(settled, input());
    const outputs = settled.map((outcome) => this.#outputOf(outcome));
    const output = outputs.reduce((earlier, later) => this.#combine(earlier, later, input()));
    return this.#build(message, output, sorted);
  }

  #combine(earlier: Fields, later: Fields, input: object): Fields {
    try {
      return overlay(earlier, later, input) as Fields;
    } catch (error) {
      throw this.#refusal([refuseIfOverflow(error)], input);
    }
  }

  #build(message: object, output: Fields, sorted?: Sorted): object {
    const parsed = new this.#Blank();
    const leftOut = this.#copier.copy(output, parsed);
    if (leftOut) this.#restoreNamedKeys(leftOut, parsed);
    if (sorted) this.#sorter.carryOver(message, parsed, sorted);
    this.#privateState?.share(message, parsed);
    return new Noted(parsed, 'parsed');
  }

  /** A schema may name a key that the class also uses. One that it merely lets through is dropped. */
  #restoreNamedKeys(leftOut: Fields, parsed: Fields): void {
    for (const [key, value] of Object.entries(leftOut)) {
      if (this.#sorter.checked.has(key) && key !== '__proto__') defineField(parsed, key, value);
    }
  }

  #outputOf(outcome: Outcome): Fields {
    if (!outcome.issues && isFields(outcome.value)) return outcome.value;
    throw new MediatorError(
      'INVALID_SCHEMA',
      `The schema of ${this.#type.name} did not give an object. Nest it in one: z.object({ value: schema }).`,
    );
  }

  #refusal(outcomes: readonly Outcome[], input: object): ValidationError {
    let omitted = 0;
    const found = outcomes.flatMap((outcome, index) => {
      const { kept, total } = (this.#schemas[index] as Schema).issuesIn(outcome, input, MAX_ISSUES);
      omitted += total - kept.length;
      return kept;
    });
    const distinct = withoutRepeats(found);
    return new ValidationError(this.#type, distinct, distinct.length + omitted);
  }
}

/** A subclass's schema often extends its parent's, and then both find the same issue. */
function withoutRepeats(issues: ValidationIssue[]): ValidationIssue[] {
  if (issues.length < 2) return issues;
  return [...new Map(issues.map((issue) => [JSON.stringify(shortened(issue)), issue])).values()];
}
