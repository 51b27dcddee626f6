// The parser builds a new message, and must know two things for that: which fields belong to the
// class and so pass unchecked (../parsing/class-fields.ts), and which methods use private state
// that cannot be copied (../parsing/private-members.ts). JavaScript can tell neither. This folder
// infers both from the class's source, as written or as compiled. Nothing else in the package reads
// source code. If a field is missed, the schema gets it as input and may strip it. Users avoid
// inference by listing their fields in the `keep` option.
//
// tokenizer.ts splits the source into tokens, and source-code.ts joins them into a normal form,
// with one space between tokens. This file matches patterns against that form, which is why they
// contain spaces. Each exported function takes a list of prototypes, base class first.
import { parseMessage } from '@mediant/core';
import { type ClassCode, type Code, captureAll, classCodeOf, codeOf } from './source-code.js';

/**
 * Captures the name in `this.total = `, `this["total"] ??= `, or a compiler's
 * `define(this, "total")`.
 */
const SETS_FIELD =
  / this (?:\. ([^#\s]+)|\[ "(\S+)" \]) (?:\?\?|\|\|)?=(?= )|\( this , "(\S+)" [,)]/g;

/**
 * For older targets, compilers keep each `#private` member in a `WeakMap` or a `WeakSet`, which the
 * constructor adds the instance to. This captures that store's name in `init(this, _price)` or
 * `_price.set(this, 0)`.
 */
const FILLS_STORE =
  /(?<!\.) [\w$]+ \( this , (?!null |arguments |true |false )([a-z_$][\w$]*) [,)]| (\S+) \. (?:set|add) \( this [,)]/gi;
/** Matches a direct use of any such store, as in `secrets.get(this)`. */
const USES_ANY_STORE = /\. (?:get|set|has|add) \( this [,)]/;
/**
 * Captures the key in `read(this, "token")`, or in a compiled import's
 * `(0, module.read)(this, "token")`.
 */
const CALLS_WITH_KEY = /(?:(?<!\.) [\w$]+| \)) \( this , "(\S*)" /g;
/** Matches code that passes `this` to other code, as an argument or through `super`. */
const PASSES_THIS = /[(,] this [,)]| super [.[]/;

/**
 * Finds the public fields that the classes declare in their bodies, or set by name in their
 * constructors.
 */
export function inferFields(prototypes: readonly object[]): Set<string> {
  return new Set(
    prototypes.flatMap((prototype) => {
      const { fields, constructorCode } = classCodeOf(prototype.constructor);
      return [...fields, ...captureAll(constructorCode, SETS_FIELD)];
    }),
  );
}

/** Finds the public fields that the classes' methods and accessors set by name. */
export function inferFieldsSetByMethods(prototypes: readonly object[]): Set<string> {
  return new Set(prototypes.flatMap(membersOf).flatMap(([, code]) => captureAll(code, SETS_FIELD)));
}

/**
 * How sure we are that a method or an accessor uses private state:
 * - `certain`: its source names a `#private` member, a store, or a key that the class itself
 *   stores.
 * - `keyed`: it calls a helper as in `read(this, 'token')`, and nothing shows what the helper does.
 * - `possible`: it passes `this` to other code, as a decorator's wrapper does, and the class has
 *   private state.
 */
export type PrivateUse =
  | { readonly kind: 'certain' | 'possible' }
  | { readonly kind: 'keyed'; readonly keys: readonly string[] };

/**
 * Finds the methods and accessors that use private state. If the classes have no methods or
 * accessors at all, no source is read.
 *
 * @param publicKeys The names of public fields. Passing one to a helper is no sign of private
 * state.
 */
export function inferPrivateUse(
  prototypes: readonly object[],
  publicKeys: ReadonlySet<PropertyKey>,
): Map<PropertyKey, PrivateUse> {
  const uses = new Map<PropertyKey, PrivateUse>();
  const members = prototypes.flatMap(membersOf);
  if (members.length === 0) return uses;

  const classes = prototypes.map((prototype) => classCodeOf(prototype.constructor));
  const privateSnippets = classes.flatMap(snippetsThatUsePrivateState);
  const isStoredByClass = (key: string) =>
    classes.some(({ constructorCode }) => mayStore(constructorCode, key)) ||
    members.some(([, code]) => code.includes(`( this , "${key}" , `));

  for (const [key, code] of members) {
    // A subclass's member overrides its parent's.
    uses.delete(key);
    const keys = captureAll(code, CALLS_WITH_KEY).filter((each) => !publicKeys.has(each));
    const isCertain =
      USES_ANY_STORE.test(code) ||
      privateSnippets.some((snippet) => code.includes(snippet)) ||
      keys.some(isStoredByClass);
    if (isCertain) {
      uses.set(key, { kind: 'certain' });
      // A subclass's member that calls this one through `super` needs the private state too.
      privateSnippets.push(...snippetsThatCallSuper(key));
    } else if (keys.length > 0) {
      uses.set(key, { kind: 'keyed', keys });
    } else if (privateSnippets.length > 0 && PASSES_THIS.test(code)) {
      uses.set(key, { kind: 'possible' });
    }
  }
  return uses;
}

/**
 * Whether a constructor may store a key, as in `write(this, "token", value)` or
 * `secrets.set(this, { token })`.
 */
function mayStore(constructorCode: Code, key: string): boolean {
  const namesKey = [` ${key} `, ` "${key}" `].some((name) => constructorCode.includes(name));
  return namesKey && constructorCode.includes('( this , ');
}

/**
 * Lists code that uses a class's private state: each `#name`, and each store passed along with
 * `this`.
 */
function snippetsThatUsePrivateState({ privateNames, constructorCode }: ClassCode): Code[] {
  const stores = captureAll(constructorCode, FILLS_STORE);
  return [
    ...privateNames.map((name) => ` ${name} `),
    ...stores.flatMap((store) => [`( this , ${store} `, `( ${store} , this `]),
  ];
}

/** Lists the forms of a call to `super[key]`, as written and as compiled for ES5. */
function snippetsThatCallSuper(key: PropertyKey): Code[] {
  if (typeof key !== 'string') return [' super [ '];
  return [` super . ${key} `, ` "${key}" , this `, ` prototype . ${key} . call ( this `];
}

/**
 * Lists a prototype's own methods and accessors with their code, without the constructor and
 * `[parseMessage]`.
 */
function membersOf(prototype: object): [PropertyKey, Code][] {
  return Reflect.ownKeys(prototype).flatMap((key) => {
    const { value, get, set } = Object.getOwnPropertyDescriptor(prototype, key) ?? {};
    const functions = [value, get, set].filter((each) => typeof each === 'function');
    const isMember = functions.length > 0 && key !== 'constructor' && key !== parseMessage;
    return isMember ? [[key, functions.map(codeOf).join(' ')]] : [];
  });
}
