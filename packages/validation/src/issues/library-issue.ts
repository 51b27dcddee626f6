// Reads the path and the message of an issue in the form that Zod, Valibot or ArkType reported it.
import type { StandardSchemaV1 } from '@standard-schema/spec';

/** A Standard Schema issue, with the properties that some libraries add. */
export interface LibraryIssue extends StandardSchemaV1.Issue {
  /** The kind of problem, in Zod and ArkType. */
  readonly code?: string;
  /** The kind of problem, in Valibot. */
  readonly type?: string;
  /** In Valibot, `schema` if the value has the wrong type, as opposed to failing a later check. */
  readonly kind?: string;
  /** In Valibot, the language of the message. */
  readonly lang?: string;
  /** In Valibot, the rejected value. */
  readonly input?: unknown;
  /** In Valibot and Zod 3, the rejected value as the message quotes it. */
  readonly received?: unknown;
  /**
   * The issues of a union's branches. Zod 4 gives a list for each branch, and ArkType one issue.
   */
  readonly errors?: readonly (LibraryIssue | readonly LibraryIssue[])[];
  /** The issues of a union's branches, in Zod 3. */
  readonly unionErrors?: readonly { readonly issues: readonly LibraryIssue[] }[];
  /** The issues of a union's branches, in Valibot. All branches share the one list. */
  readonly issues?: readonly LibraryIssue[];
}

export type Path = readonly (string | number)[];

/**
 * An issue whose path we read relative to some value within the input, usually a union's value.
 * Some libraries start a branch's paths at that value, and others at the root of the input.
 */
export interface RelativeIssue {
  readonly issue: LibraryIssue;
  /** How many keys at the start of the issue's path lead to that value. */
  readonly prefixLength: number;
}

/** Returns the keys that lead from the value to the issue, up to `maxLength` of them. */
export function relativePathOf({ issue, prefixLength }: RelativeIssue, maxLength = Infinity): Path {
  const { path = [] } = issue;
  const keys: (string | number)[] = [];
  for (let index = prefixLength; index < path.length && keys.length < maxLength; index++) {
    const segment = path[index];
    const key = typeof segment === 'object' && segment !== null ? segment.key : segment;
    keys.push(typeof key === 'number' ? key : String(key));
  }
  return keys;
}

// Valibot, and ArkType before version 3, end their messages with the rejected value.
const QUOTED_VALUE = /(: Received | but received | \(was ).*$/s;

/**
 * Returns an issue's message without the rejected value, which may be a secret such as a password.
 */
export function redactedMessageOf(
  { message, code, lang, received }: LibraryIssue,
  vendor: string,
): string {
  if (vendor === 'zod') {
    // Zod 3 quotes the value in its message about an enum.
    return code === 'invalid_enum_value'
      ? message.replace(`, received '${received}'`, '')
      : message;
  }
  const redacted = message.replace(QUOTED_VALUE, '');
  if (redacted !== message || !lang || !received) return redacted;

  // Valibot's translations quote the value with other words around it, so we look for the value
  // itself.
  const value = String(received);
  const start = message.lastIndexOf(value);
  return start < 0 ? message : `${message.slice(0, start)}…${message.slice(start + value.length)}`;
}
