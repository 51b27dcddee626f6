// `pg-types` exports only its table of parsers, which an application can change. This module of it,
// which has no types of its own, is where the defaults come from.
declare module 'pg-types/lib/textParsers.js' {
  export function init(register: (oid: number, parse: (text: string) => unknown) => void): void;
}
