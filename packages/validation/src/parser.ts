import { MediatorError } from '@mediant/core';
import { declaredFieldsOf, membersOf } from './instances/class-members.js';
import { copyFields, defineField, type Fields, isFields } from './instances/fields.js';
import { Noted } from './instances/notes.js';
import { PrivateState } from './instances/private-state.js';
import type { Outcome, Schema } from './schemas/schema.js';
import { MAX_ISSUES, ValidationError } from './validation-error.js';

/** Runs one message class's schemas, and builds the instance that later stages get. */
export class Parser {
  readonly #prototype: object;
  readonly #schemas: readonly Schema[];
  /** For each schema, the fields it must not see: a strict one would refuse them as unknown. */
  readonly #hiddenFrom: readonly string[][];
  /** The class's own fields that no schema speaks for. They are kept as they are. */
  readonly #unchecked: readonly string[];
  /** Keys that a schema checks and that the class serves through a getter. */
  readonly #getters: readonly string[];
  readonly #privateState: PrivateState | undefined;

  constructor(prototype: object, schemas: readonly Schema[]) {
    const checked = new Set(schemas.flatMap(({ keys }) => [...(keys ?? [])]));
    const declared = [...declaredFieldsOf(prototype)].filter((key) => !checked.has(key));
    const members = membersOf(prototype);
    this.#prototype = prototype;
    this.#schemas = schemas;
    this.#hiddenFrom = schemas.map(({ keys }) =>
      keys ? [...checked, ...declared].filter((key) => !keys.has(key)) : [],
    );
    this.#unchecked = declared;
    this.#getters = [...checked].filter((key) => members.get(key)?.get);
    this.#privateState = PrivateState.of(prototype);
  }

  parse(message: object): object | Promise<object> {
    const note = Noted.noteOn(message);
    if (note === 'parsed') return message;

    const isWhole = note !== undefined && 'whole' in note;
    const fields: Fields = note && !isWhole ? { ...note.clashing, ...message } : { ...message };
    for (const key of this.#getters) defineField(fields, key, (message as Fields)[key]);

    const outcomes = this.#schemas.map((schema, index) =>
      schema.validate(isWhole ? note.whole : without(fields, this.#hiddenFrom[index] as string[])),
    );
    return outcomes.some((outcome) => outcome instanceof Promise)
      ? Promise.all(outcomes).then((settled) => this.#build(message, fields, settled))
      : this.#build(message, fields, outcomes as Outcome[]);
  }

  #build(message: object, input: Fields, outcomes: readonly Outcome[]): object {
    if (outcomes.some(({ issues }) => issues)) throw this.#refusal(outcomes);
    const output = outcomes
      .map((outcome) => this.#outputOf(outcome))
      .reduce((earlier, later) => overlay(earlier, later, input));

    const parsed: Fields = Object.create(this.#prototype);
    const clashing = copyFields(output, parsed);
    for (const key of clashing ? Object.keys(clashing) : []) {
      // A schema may name such a key. One that it merely lets through is dropped.
      if (key !== '__proto__' && this.#schemas.some(({ keys }) => keys?.has(key))) {
        defineField(parsed, key, output[key]);
      }
    }
    for (const key of this.#unchecked) {
      if (Object.hasOwn(message, key) && !Object.hasOwn(parsed, key))
        defineField(parsed, key, input[key]);
    }
    this.#privateState?.share(message, parsed);
    return new Noted(parsed, 'parsed');
  }

  #outputOf(outcome: Outcome): Fields {
    if (!outcome.issues && isFields(outcome.value)) return outcome.value;
    throw new MediatorError(
      'INVALID_SCHEMA',
      `The schema of ${this.#prototype.constructor.name} did not give an object. Nest it in one: z.object({ value: schema }).`,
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
      this.#prototype.constructor.name,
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
