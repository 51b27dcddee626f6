import { type Located, pathOf } from './issues.js';

/** One choice of a union that failed. Its schema and keys are there if they could be found. */
export interface Branch {
  readonly found: readonly Located[];
  readonly schema: object | undefined;
  readonly keys: ReadonlySet<PropertyKey> | undefined;
}

/** The libraries' names for a value that is none of those allowed, and for one of another type. */
const WRONG_CONSTANT =
  /^(invalid_(value|literal|enum_value)|literal|picklist|enum|unit|discriminant)$/;
const WRONG_TYPE = /^(invalid_type|domain|proto)$/;

/** The branch that a value was most likely meant for. There is none if it has the type of none. */
export function nearestOf(branches: readonly Branch[], value: unknown): Branch | undefined {
  const candidates = branches.filter(({ found }) => found.length > 0 && !found.some(isOtherKind));
  if (candidates.length < 2) return candidates[0];
  const fields = Object(value);

  const failedKeys = new Map(candidates.map((each) => [each, new Set(each.found.map(keyOf))]));
  const accepts = (branch: Branch, key: string | number) =>
    branch.keys?.has(key) !== false && !failedKeys.get(branch)?.has(key);

  /** A constant that another branch accepts, such as `kind: 'card'`, rules this one out. */
  const isTagOfOther = (located: Located) => {
    if (!isWrongConstant(located)) return false;
    const [key = '', deeper] = pathOf(located, 2);
    const isTag = deeper === undefined && fields[key] !== undefined;
    return isTag && candidates.some((other) => accepts(other, key));
  };
  const isMissing = (located: Located) => {
    const key = keyOf(located);
    return key !== undefined && fields[key] === undefined;
  };

  // The first measure that differs decides.
  const ranked = candidates.map((branch) => ({
    branch,
    wrongTags: branch.found.filter(isTagOfOther).length,
    knownKeys: [...(branch.keys ?? [])].filter((key) => fields[key] !== undefined).length,
    issues: branch.found.length,
    missing: branch.found.filter(isMissing).length,
  }));
  return ranked.sort(
    (a, b) =>
      a.wrongTags - b.wrongTags ||
      b.knownKeys - a.knownKeys ||
      a.issues - b.issues ||
      a.missing - b.missing,
  )[0]?.branch;
}

/** The field of the union's value that an issue is in. */
function keyOf(located: Located): string | number | undefined {
  return pathOf(located, 1)[0];
}

function isOtherKind(located: Located): boolean {
  const { code = '', kind } = located.issue;
  if (keyOf(located) !== undefined) return false;
  return kind === 'schema' || WRONG_TYPE.test(code) || isWrongConstant(located);
}

function isWrongConstant({ issue: { code, type } }: Located): boolean {
  return WRONG_CONSTANT.test(code ?? type ?? '');
}
