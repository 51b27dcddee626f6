// Wherever the command line takes an id, it also takes the id's first characters.
import { isUuid } from '../checks.js';
import { CommandError } from './terminal.js';
import { UsageError } from './usage.js';

/** A shorter text, such as a row's number typed by mistake, would too often match some id. */
const MIN_PREFIX_LENGTH = 4;

const LOWEST_ID = '00000000-0000-0000-0000-000000000000';
const HIGHEST_ID = 'ffffffff-ffff-ffff-ffff-ffffffffffff';

/** Returns the prefix in lower case, as ids are stored. `expected` names the ids for the error. */
export function requireIdPrefix(given: string, expected: string): string {
  const prefix = given.toLowerCase();
  if (prefix.length >= MIN_PREFIX_LENGTH && isUuid(idRangeOf(prefix)[0])) return prefix;
  throw new UsageError(
    `"${given}" is not an id. Give ${expected}, or at least their first ${MIN_PREFIX_LENGTH} characters.`,
  );
}

/** The lowest and the highest id that begin with `prefix`. */
export function idRangeOf(prefix: string): [string, string] {
  return [prefix + LOWEST_ID.slice(prefix.length), prefix + HIGHEST_ID.slice(prefix.length)];
}

/** Returns the one id among `matches`, or `undefined` if there is none. */
export function requireUnambiguous(prefix: string, matches: readonly string[]): string | undefined {
  const [first, second] = new Set(matches);
  if (second === undefined) return first;
  throw new CommandError(
    `${prefix} is ambiguous: more than one id begins with it, such as ${first} and ${second}. Give more of the id.`,
  );
}
