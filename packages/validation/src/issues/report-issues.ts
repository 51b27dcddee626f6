// This folder turns a schema library's issues into those of a `ValidationError`.
//
// Most of the work is for unions. A library reports a failed union as one issue, such as "Invalid
// input", which does not tell a client what to correct. This file expands that issue into the
// issues of the branch that the value was meant for. nearest-branch.ts picks the branch,
// union-lookup.ts finds the branches' schemas, and library-issue.ts reads each library's format.
//
// The input may be hostile, so the work must stay linear in its size. The limits below see to that,
// and test/bounded-work.test.ts checks it.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ValidationIssue } from '../validation-error.js';
import {
  type LibraryIssue,
  type Path,
  type RelativeIssue,
  redactedMessageOf,
  relativePathOf,
} from './library-issue.js';
import { type FailedBranch, nearestBranch } from './nearest-branch.js';
import { branchSchemasAt, keysNamedBy } from './union-lookup.js';

/**
 * Once an expanded union's path is longer than this, each union inside it is reported as one issue.
 */
const MAX_DEPTH = 200;

/**
 * Once the report is full, a union is expanded only to count its issues. Each such union uses up as
 * much of this budget as its path has keys. When the budget is spent, each further union counts as
 * one issue.
 */
const COUNTING_BUDGET = 2000;

/**
 * We run a Valibot union's branches again, which repeats the work of every union nested in them. So
 * we do that only for the outermost unions, to this depth.
 */
const MAX_NESTED_RERUNS = 8;

export interface IssueReport {
  /** The first issues, with paths from the root of the input. */
  readonly issues: ValidationIssue[];
  /** How many issues there are in all. */
  total: number;
}

/** A position in the input: either its root, or the value of a union that we have expanded. */
interface Position {
  readonly value: unknown;
  /**
   * The schema that checked the value, if we know it. For a union's value, this is the nearest
   * branch.
   */
  readonly schema: object | undefined;
  readonly path: Path;
  /** How many unions were expanded to get here. */
  readonly unionDepth: number;
}

interface ExpandedUnion {
  readonly position: Position;
  /** The issues of the nearest branch, relative to `position`. */
  readonly issues: readonly RelativeIssue[];
}

/**
 * Converts the issues that a schema found in an input. It returns up to `maxIssues`, and counts
 * all.
 */
export function reportIssues(
  libraryIssues: readonly LibraryIssue[],
  schema: StandardSchemaV1,
  input: unknown,
  maxIssues: number,
): IssueReport {
  const { vendor } = schema['~standard'];
  const report: IssueReport = { issues: [], total: 0 };
  let countingBudget = COUNTING_BUDGET;

  function add(relative: RelativeIssue, position: Position): void {
    if (report.total++ >= maxIssues) return;
    report.issues.push({
      path: [...position.path, ...relativePathOf(relative)],
      message: redactedMessageOf(relative.issue, vendor),
    });
  }

  function shouldExpand({ issue }: RelativeIssue, position: Position): boolean {
    if (!isUnionWithBranches(issue) || position.path.length > MAX_DEPTH) return false;
    if (report.total < maxIssues) return true;
    countingBudget -= issue.path?.length || 1;
    return countingBudget >= 0;
  }

  function visit(relative: RelativeIssue, position: Position): void {
    const union = shouldExpand(relative, position) ? expandUnion(relative, position) : undefined;
    // If the user gave the union a message, it is reported too, before the branch's issues.
    if (!union || !hasDefaultMessage(relative.issue)) add(relative, position);
    if (union) for (const inner of union.issues) visit(inner, union.position);
  }

  const root = { value: input, schema, path: [], unionDepth: 0 };
  for (const issue of libraryIssues) visit({ issue, prefixLength: 0 }, root);
  return report;
}

/**
 * Returns `undefined` if no branch is near the value. The union's own issue is then the best
 * report.
 */
function expandUnion(union: RelativeIssue, outer: Position): ExpandedUnion | undefined {
  const path = relativePathOf(union);
  const value = path.reduce((parent, key) => Object(parent)[key], outer.value);
  const branchSchemas = outer.schema && branchSchemasAt(outer.schema, path);
  const mayRerun = outer.unionDepth < MAX_NESTED_RERUNS;
  const nearest = nearestBranch(failedBranchesOf(union.issue, branchSchemas, mayRerun), value);
  if (!nearest) return undefined;
  const position = {
    value,
    schema: nearest.schema,
    path: [...outer.path, ...path],
    unionDepth: outer.unionDepth + 1,
  };
  return { position, issues: nearest.issues };
}

function isUnion({ code, type }: LibraryIssue): boolean {
  return code === 'invalid_union' || (code ?? type) === 'union';
}

/**
 * When a discriminated union's tag matches no branch, its issue lists no branches to choose from.
 */
function isUnionWithBranches(issue: LibraryIssue): boolean {
  return isUnion(issue) && issue.errors?.length !== 0;
}

/**
 * Whether a union's message is Zod's, Valibot's or ArkType's default, and not one that the user
 * gave.
 */
function hasDefaultMessage({ message }: LibraryIssue): boolean {
  if (message === 'Invalid input' || message.startsWith('Invalid type: ')) return true;
  // ArkType writes "a must be ... or b must be ...". A regular expression for that would backtrack
  // on a message that quotes the input.
  const mustBeIndex = message.indexOf(' must be ');
  const orIndex = mustBeIndex < 0 ? -1 : message.indexOf(' or ', mustBeIndex);
  return orIndex >= 0 && message.includes(' must be ', orIndex);
}

function failedBranchesOf(
  union: LibraryIssue,
  branchSchemas: readonly object[] | undefined,
  mayRerun: boolean,
): FailedBranch[] {
  const issueLists = issuesByBranch(union, mayRerun ? branchSchemas : undefined);
  return issueLists.flatMap((issues, index) => {
    // Schemas can be paired with lists of issues only if there is one list for each branch.
    const schema = branchSchemas?.length === issueLists.length ? branchSchemas[index] : undefined;
    const onlyIssue = issues.length === 1 ? issues[0] : undefined;
    // `a.or(b).or(c)` is a union within a union. It is flattened, so that all three branches
    // compete.
    if (onlyIssue && isUnion(onlyIssue.issue) && relativePathOf(onlyIssue, 1).length === 0) {
      return failedBranchesOf(onlyIssue.issue, schema && branchSchemasAt(schema, []), mayRerun);
    }
    return { issues, schema, keys: schema && keysNamedBy(schema) };
  });
}

/** Returns each branch's issues, relative to the union's value. */
function issuesByBranch(
  union: LibraryIssue,
  schemasToRerun: readonly object[] | undefined,
): RelativeIssue[][] {
  // The paths of Zod 3 and ArkType start at the input's root. Zod 4's and Valibot's start at the
  // value.
  const fromRoot = (issue: LibraryIssue) => ({ issue, prefixLength: union.path?.length ?? 0 });
  const fromValue = (issue: LibraryIssue) => ({ issue, prefixLength: 0 });
  // Zod 3.
  if (union.unionErrors) return union.unionErrors.map(({ issues }) => issues.map(fromRoot));
  if (union.errors) {
    // ArkType lists one issue for each branch, and Zod 4 an array of issues.
    return union.errors.map((each) => ('message' in each ? [fromRoot(each)] : each.map(fromValue)));
  }

  // Valibot does not say which branch found which issue, so we run each branch again. If we cannot,
  // as when a branch is asynchronous, each issue is treated as a branch of its own.
  if (!schemasToRerun || schemasToRerun.some((schema) => Reflect.get(schema, 'async'))) {
    return (union.issues ?? []).map((issue) => [fromValue(issue)]);
  }
  return schemasToRerun.map((schema) => {
    const result = (schema as StandardSchemaV1)['~standard'].validate(union.input);
    return (result as Partial<StandardSchemaV1.FailureResult>).issues?.map(fromValue) ?? [];
  });
}
