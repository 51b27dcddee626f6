// A library reports a failed union as one issue, such as "Invalid input". This file replaces it with
// the issues of the branch that the value was meant for, with work that is linear in the input.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type Located, type Path, pathOf, type RawIssue } from './issues.js';
import { type Branch, nearestOf } from './nearest-branch.js';
import { choicesAt, keysNamedBy } from './union-choices.js';

/** Deeper in the input, a union is reported as a whole. */
const MAX_DEPTH = 200;

/**
 * Once enough issues are kept, a union is opened only to count its issues. After this many keys on
 * the way to such unions, each further one counts as one issue.
 */
const MAX_KEYS_FOR_COUNTING = 2000;

/** Valibot's branches are run again, which repeats the work below. So only the outer unions' are. */
const MAX_NESTED_RERUNS = 8;

/** The first issues, with their paths from the input, and how many there are in all. */
export interface Explanation {
  readonly kept: { readonly issue: RawIssue; readonly path: Path }[];
  total: number;
}

/** A value within the input, and the part of the schema that checked it, if that is known. */
interface Place {
  readonly value: unknown;
  readonly schema: object | undefined;
  readonly path: Path;
  readonly unionsAround: number;
}

export function explainIssues(
  issues: readonly RawIssue[],
  schema: object,
  input: unknown,
  maxKept: number,
): Explanation {
  const explanation: Explanation = { kept: [], total: 0 };
  let keysForCounting = MAX_KEYS_FOR_COUNTING;

  function add(located: Located, place: Place): void {
    if (explanation.total++ >= maxKept) return;
    explanation.kept.push({ issue: located.issue, path: [...place.path, ...pathOf(located)] });
  }

  function mayOpen({ issue }: Located, place: Place): boolean {
    if (!hasBranches(issue) || place.path.length > MAX_DEPTH) return false;
    if (explanation.total < maxKept) return true;
    keysForCounting -= issue.path?.length || 1;
    return keysForCounting >= 0;
  }

  function explain(located: Located, place: Place): void {
    const opened = mayOpen(located, place) ? openUnion(located, place) : undefined;
    if (!opened || !hasStockMessage(located.issue)) add(located, place);
    for (const inner of opened?.found ?? []) explain(inner, opened as Place);
  }

  const root = { value: input, schema, path: [], unionsAround: 0 };
  for (const issue of issues) explain({ issue, skip: 0 }, root);
  return explanation;
}

/** The place of a union's value, with the issues of its nearest branch. */
function openUnion(union: Located, outer: Place): (Place & Pick<Branch, 'found'>) | undefined {
  const path = pathOf(union);
  const value = path.reduce((parent, key) => Object(parent)[key], outer.value);
  const choices = outer.schema && choicesAt(outer.schema, path);
  const mayRerun = outer.unionsAround < MAX_NESTED_RERUNS;
  const nearest = nearestOf(branchesOf(union.issue, choices, mayRerun), value);
  if (!nearest) return undefined;
  const { found, schema } = nearest;
  return {
    found,
    schema,
    value,
    path: [...outer.path, ...path],
    unionsAround: outer.unionsAround + 1,
  };
}

function isUnion({ code, type }: RawIssue): boolean {
  return code === 'invalid_union' || (code ?? type) === 'union';
}

/** A discriminated union whose tag fits no branch has none to choose from. */
function hasBranches(issue: RawIssue): boolean {
  return isUnion(issue) && issue.errors?.length !== 0;
}

/** Whether a union's message is Zod's, Valibot's or ArkType's own, and not one that the user gave. */
function hasStockMessage({ message }: RawIssue): boolean {
  if (message === 'Invalid input' || message.startsWith('Invalid type: ')) return true;
  // Not a regular expression, which would backtrack on a message that quotes the input.
  const first = message.indexOf(' must be ');
  const or = first < 0 ? -1 : message.indexOf(' or ', first);
  return or >= 0 && message.includes(' must be ', or);
}

function branchesOf(
  union: RawIssue,
  choices: readonly object[] | undefined,
  mayRerun: boolean,
): Branch[] {
  const lists = issuesByBranch(union, mayRerun ? choices : undefined);
  return lists.flatMap((found, index) => {
    const choice = choices?.length === lists.length ? choices[index] : undefined;
    const [only] = found;
    // `a.or(b).or(c)` is a union within a union.
    if (only && found.length === 1 && isUnion(only.issue) && pathOf(only, 1).length === 0) {
      return branchesOf(only.issue, choice && choicesAt(choice, []), mayRerun);
    }
    return { found, schema: choice, keys: choice && keysNamedBy(choice) };
  });
}

/** Each branch's issues, located from the union's value. */
function issuesByBranch(union: RawIssue, choices: readonly object[] | undefined): Located[][] {
  const fromRoot = (issue: RawIssue) => ({ issue, skip: union.path?.length ?? 0 });
  const fromValue = (issue: RawIssue) => ({ issue, skip: 0 });
  if (union.unionErrors) return union.unionErrors.map(({ issues }) => issues.map(fromRoot));
  if (union.errors) {
    return union.errors.map((each) => ('message' in each ? [fromRoot(each)] : each.map(fromValue)));
  }
  // Valibot does not say which branch found what, so each is asked again, unless it is asynchronous.
  if (!choices || choices.some((choice) => Reflect.get(choice, 'async'))) {
    return (union.issues ?? []).map((issue) => [fromValue(issue)]);
  }
  return choices.map((choice) => {
    const outcome = (choice as StandardSchemaV1)['~standard'].validate(union.input);
    return (outcome as Partial<StandardSchemaV1.FailureResult>).issues?.map(fromValue) ?? [];
  });
}
