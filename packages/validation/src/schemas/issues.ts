import type { StandardSchemaV1 } from '@standard-schema/spec';

/** An issue as a library reported it, with the members that some libraries add. */
export interface RawIssue extends StandardSchemaV1.Issue {
  /** Zod's and ArkType's name for the fault. Valibot has `type`. */
  readonly code?: string;
  readonly type?: string;
  readonly kind?: string;
  readonly lang?: string;
  readonly input?: unknown;
  readonly received?: unknown;
  /** A union's issues: in lists from Zod 4, one for each branch from ArkType. */
  readonly errors?: readonly (RawIssue | readonly RawIssue[])[];
  /** The same from Zod 3. */
  readonly unionErrors?: readonly { readonly issues: readonly RawIssue[] }[];
  /** The same from Valibot, all in one list. */
  readonly issues?: readonly RawIssue[];
}

export type Path = readonly (string | number)[];

/** An issue as seen from some value within the input. */
export interface Located {
  readonly issue: RawIssue;
  /** How many keys at the start of the issue's path lead to that value. */
  readonly skip: number;
}

/** The keys that lead from the value to the issue, up to `maxLength` of them. */
export function pathOf({ issue, skip }: Located, maxLength = Infinity): Path {
  const { path = [] } = issue;
  const keys: (string | number)[] = [];
  for (let index = skip; index < path.length && keys.length < maxLength; index++) {
    const segment = path[index];
    const key = typeof segment === 'object' && segment !== null ? segment.key : segment;
    keys.push(typeof key === 'number' ? key : String(key));
  }
  return keys;
}

// Valibot, and ArkType before version 3, end their messages with the value that they refused.
const QUOTED_VALUE = /(: Received | but received | \(was ).*$/s;

/** An issue's message, without the rejected value that its library put in. */
export function messageOf({ message, code, lang, received }: RawIssue, vendor: string): string {
  if (vendor === 'zod') {
    return code === 'invalid_enum_value'
      ? message.replace(`, received '${received}'`, '')
      : message;
  }
  const cut = message.replace(QUOTED_VALUE, '');
  // Valibot's translations have the value in other words.
  const at = lang && cut === message && received ? message.lastIndexOf(String(received)) : -1;
  return at < 0 ? cut : `${message.slice(0, at)}…${message.slice(at + String(received).length)}`;
}
