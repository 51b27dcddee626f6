import { type RelativeIssue, relativePathOf } from './library-issue.js';

/**
 * One branch of a union that failed. `schema` and `keys` are `undefined` if we could not find the
 * schema.
 */
export interface FailedBranch {
  /** The branch's issues, relative to the union's value. */
  readonly issues: readonly RelativeIssue[];
  readonly schema: object | undefined;
  /** The top-level keys that the branch's schema names. */
  readonly keys: ReadonlySet<PropertyKey> | undefined;
}

/** The libraries' issue codes for a value that does not match a literal or an enum. */
const WRONG_CONSTANT =
  /^(invalid_(value|literal|enum_value)|literal|picklist|enum|unit|discriminant)$/;
/** The issue codes of Zod and ArkType for a value of the wrong type. */
const WRONG_TYPE = /^(invalid_type|domain|proto)$/;

/**
 * Picks the branch that a value was most likely meant for. Returns `undefined` if the value has the
 * wrong type for every branch.
 */
export function nearestBranch(
  branches: readonly FailedBranch[],
  value: unknown,
): FailedBranch | undefined {
  const candidates = branches.filter(
    ({ issues }) => issues.length > 0 && !issues.some(rejectsWholeValue),
  );
  if (candidates.length < 2) return candidates[0];
  const fields = Object(value);

  const failedKeys = new Map(
    candidates.map((branch) => [branch, new Set(branch.issues.map(firstKeyOf))]),
  );
  // A branch whose keys are unknown is taken to have every key.
  const acceptsField = (branch: FailedBranch, key: string | number) =>
    branch.keys?.has(key) !== false && !failedKeys.get(branch)?.has(key);

  /** Whether the issue is about a tag, such as `kind: 'card'`, that another branch accepts. */
  const isTagOfOtherBranch = (issue: RelativeIssue) => {
    if (!isWrongConstant(issue)) return false;
    const [key = '', nestedKey] = relativePathOf(issue, 2);
    const isTag = nestedKey === undefined && fields[key] !== undefined;
    return isTag && candidates.some((other) => acceptsField(other, key));
  };
  const isMissingField = (issue: RelativeIssue) => {
    const key = firstKeyOf(issue);
    return key !== undefined && fields[key] === undefined;
  };

  const scores = candidates.map((branch) => ({
    branch,
    wrongTags: branch.issues.filter(isTagOfOtherBranch).length,
    matchingKeys: [...(branch.keys ?? [])].filter((key) => fields[key] !== undefined).length,
    issues: branch.issues.length,
    missingFields: branch.issues.filter(isMissingField).length,
  }));
  // The branch with the fewest wrong tags wins. Ties go to the one that names the most of the
  // value's keys, then to the one with the fewest issues, and then to the one with the fewest
  // missing fields.
  scores.sort(
    (a, b) =>
      a.wrongTags - b.wrongTags ||
      b.matchingKeys - a.matchingKeys ||
      a.issues - b.issues ||
      a.missingFields - b.missingFields,
  );
  return scores[0]?.branch;
}

/**
 * Returns the field of the union's value that an issue is in, or `undefined` for the value as a
 * whole.
 */
function firstKeyOf(issue: RelativeIssue): string | number | undefined {
  return relativePathOf(issue, 1)[0];
}

/**
 * Whether the value itself, and not one of its fields, has the wrong type or is the wrong constant.
 */
function rejectsWholeValue(relative: RelativeIssue): boolean {
  const { code = '', kind } = relative.issue;
  if (firstKeyOf(relative) !== undefined) return false;
  // Valibot has no codes. It gives a value of the wrong type an issue of the kind `schema`.
  return kind === 'schema' || WRONG_TYPE.test(code) || isWrongConstant(relative);
}

function isWrongConstant({ issue: { code, type } }: RelativeIssue): boolean {
  return WRONG_CONSTANT.test(code ?? type ?? '');
}
