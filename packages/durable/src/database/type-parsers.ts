// An application can change how `pg` and PGlite read a type, for every query in the process. Our
// statements and pg-boss's expect `pg`'s defaults, so they get a copy of those. A handler's queries
// are the application's, and keep its parsers.
/// <reference path="./pg-types.d.ts" />
import { init as forEachDefaultParser } from 'pg-types/lib/textParsers.js';

/** `pg`'s default parsers, by the OID of their type. */
export const DEFAULT_PARSERS: Record<number, (text: string) => unknown> = {};

forEachDefaultParser((oid, parse) => {
  DEFAULT_PARSERS[oid] = parse;
});

/** The same parsers as `pg`'s `types` option. Any other type is left as text. */
export const DEFAULT_TYPES = { getTypeParser: (oid: number) => DEFAULT_PARSERS[oid] ?? String };
