// JavaScript cannot list a class's fields, or tell which methods use its private ones. This folder
// reads both from the source, as written or as compiled, and nothing else in the package does.
// Each function takes prototypes, from the most basic one down.
import { parseMessage } from '@mediant/core';
import { type ClassCode, type Code, classCodeOf, codeOf, namesIn } from './code.js';

/** `this.total = `, `this["total"] ??= `, or a compiler's `define(this, "total"`. */
const SETS_FIELD =
  / this (?:\. ([^#\s]+)|\[ "(\S+)" \]) (?:\?\?|\|\|)?=(?= )|\( this , "(\S+)" [,)]/g;

/** Compilers keep each private member in a `WeakMap` or a `WeakSet`, which the constructor fills. */
const FILLS_STORE =
  /(?<!\.) [\w$]+ \( this , (?!null |arguments |true |false )([a-z_$][\w$]*) [,)]| (\S+) \. (?:set|add) \( this [,)]/gi;
const USES_ANY_STORE = /\. (?:get|set|has|add) \( this [,)]/;
/** `read(this, "token")`, or `(0, module.read)(this, "token")` as a compiler writes an import. */
const CALLS_WITH_KEY = /(?:(?<!\.) [\w$]+| \)) \( this , "(\S*)" /g;
const HANDS_THIS_ON = /[(,] this [,)]| super [.[]/;

/** The public fields that classes declare in their bodies, or set by name in their constructors. */
export function inferFields(prototypes: readonly object[]): Set<string> {
  return new Set(
    prototypes.flatMap((prototype) => {
      const { fields, constructorCode } = classCodeOf(prototype.constructor);
      return [...fields, ...namesIn(constructorCode, SETS_FIELD)];
    }),
  );
}

/** The public fields that methods and accessors set by name. */
export function inferFieldsSetLater(prototypes: readonly object[]): Set<string> {
  return new Set(prototypes.flatMap(membersOf).flatMap(([, code]) => namesIn(code, SETS_FIELD)));
}

/**
 * How sure it is that a member uses private state:
 * - `certain`: it names the state.
 * - `keyed`: it hands `this` and a key to a helper, and nothing shows what the helper does.
 * - `possible`: it hands `this` to other code, as a decorator's wrapper does, and its class has such state.
 */
export type PrivateUse =
  | { readonly kind: 'certain' | 'possible' }
  | { readonly kind: 'keyed'; readonly keys: readonly string[] };

/**
 * The methods and accessors that use private state. Without any members, no source is read.
 * @param publicKeys Keys that are known not to stand for private state.
 */
export function inferPrivateUse(
  prototypes: readonly object[],
  publicKeys: ReadonlySet<PropertyKey>,
): Map<PropertyKey, PrivateUse> {
  const uses = new Map<PropertyKey, PrivateUse>();
  const members = prototypes.flatMap(membersOf);
  if (members.length === 0) return uses;

  const classes = prototypes.map((prototype) => classCodeOf(prototype.constructor));
  const signs = classes.flatMap(signsOfPrivateUse);
  const isStored = (key: string) =>
    classes.some(({ constructorCode }) => mayStore(constructorCode, key)) ||
    members.some(([, code]) => code.includes(`( this , "${key}" , `));

  for (const [key, code] of members) {
    uses.delete(key);
    const keys = namesIn(code, CALLS_WITH_KEY).filter((each) => !publicKeys.has(each));
    if (
      USES_ANY_STORE.test(code) ||
      signs.some((sign) => code.includes(sign)) ||
      keys.some(isStored)
    ) {
      uses.set(key, { kind: 'certain' });
      signs.push(...callsThroughSuper(key));
    } else if (keys.length > 0) uses.set(key, { kind: 'keyed', keys });
    else if (signs.length > 0 && HANDS_THIS_ON.test(code)) uses.set(key, { kind: 'possible' });
  }
  return uses;
}

/** As in `write(this, "token", value)` or `secrets.set(this, { token })`. */
function mayStore(constructorCode: Code, key: string): boolean {
  const namesKey = [` ${key} `, ` "${key}" `].some((name) => constructorCode.includes(name));
  return namesKey && constructorCode.includes('( this , ');
}

function signsOfPrivateUse({ privateNames, constructorCode }: ClassCode): Code[] {
  const stores = namesIn(constructorCode, FILLS_STORE);
  return [
    ...privateNames.map((name) => ` ${name} `),
    ...stores.flatMap((store) => [`( this , ${store} `, `( ${store} , this `]),
  ];
}

function callsThroughSuper(key: PropertyKey): Code[] {
  if (typeof key !== 'string') return [' super [ '];
  return [` super . ${key} `, ` "${key}" , this `, ` prototype . ${key} . call ( this `];
}

function membersOf(prototype: object): [PropertyKey, Code][] {
  return Reflect.ownKeys(prototype).flatMap((key) => {
    const { value, get, set } = Object.getOwnPropertyDescriptor(prototype, key) ?? {};
    const functions = [value, get, set].filter((each) => typeof each === 'function');
    const isMember = functions.length > 0 && key !== 'constructor' && key !== parseMessage;
    return isMember ? [[key, functions.map(codeOf).join(' ')]] : [];
  });
}
