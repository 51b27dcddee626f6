import { declarationsOf, isGenerated, ownDeclarationsOf } from '../classes/declarations.js';
import { prototypeChain } from '../classes/prototypes.js';
import { inferFields, inferFieldsSetByMethods } from '../inference/inference.js';

const MAX_KEYS_IN_WARNING = 20;
const MAX_KEY_LENGTH = 100;

/**
 * Knows which fields belong to a message's class, as opposed to its input. Such a field passes
 * unchecked, unless a schema names it. There are three ways to know: the user lists the field in
 * `keep`, we infer it from a hand-written class's source, or a generated constructor did not copy
 * it.
 */
export class ClassFields {
  /** The keys that the `keep` options of the class and its ancestors list. */
  readonly keptKeys: ReadonlySet<PropertyKey>;
  /**
   * For a hand-written class, the fields found in the source of each class that no `keep` covers.
   */
  readonly inferredKeys: ReadonlySet<PropertyKey>;
  /**
   * Whether every field that the constructor did not copy from its input belongs to the class. This
   * is true of a generated class, unless `keep` covers the whole class and so gives the complete
   * list.
   */
  readonly includesAllButInput: boolean;
  /** The prototypes whose fields were inferred. The list is emptied once the warning is printed. */
  #prototypesToWarnOf: readonly object[];
  #declaredKeys: ReadonlySet<PropertyKey> | undefined;

  constructor(private readonly prototype: object) {
    const declarations = declarationsOf(prototype);
    const hasGeneratedBase = declarations.some(isGenerated);
    const uncovered = prototypesNotCoveredByKeep(prototype);
    const inferredFrom = hasGeneratedBase ? [] : uncovered;
    this.keptKeys = new Set(declarations.flatMap(({ keep = [] }) => keep));
    this.inferredKeys = inferFields(inferredFrom);
    this.includesAllButInput = hasGeneratedBase && uncovered.length > 0;
    this.#prototypesToWarnOf = inferredFrom;
  }

  /**
   * Whether the source of the class or an ancestor declares the field. This is the last resort for
   * a generated class, when the input has a key that a subclass may also have set. The source is
   * not read until that happens.
   */
  isDeclaredInSource(key: PropertyKey): boolean {
    this.#declaredKeys ??= inferFields(prototypeChain(this.prototype));
    return this.#declaredKeys.has(key);
  }

  /**
   * Inference can miss a field, which the schema then strips. So the first time that parsing strips
   * any field from a class whose fields were inferred, we print a warning.
   */
  warnOfStrippedFields(
    original: object,
    parsed: object,
    schemaKeys: ReadonlySet<PropertyKey>,
  ): void {
    const type = this.#prototypesToWarnOf.at(-1)?.constructor;
    if (!type) return;
    const isLost = (key: string) => !schemaKeys.has(key) && !Object.hasOwn(parsed, key);
    const stripped = Object.keys(original).filter(
      (key) => isLost(key) && Reflect.get(original, key) !== undefined,
    );
    if (stripped.length === 0) return;

    const atRisk = [...inferFieldsSetByMethods(this.#prototypesToWarnOf)].filter(
      (key) => isLost(key) && !this.keptKeys.has(key) && !stripped.includes(key),
    );
    this.#prototypesToWarnOf = [];
    console.warn(
      `Mediant stripped ${formatKeys(stripped)} from ${type.name || '(anonymous)'}, as no schema names them.` +
        (atRisk.length > 0
          ? ` It would also strip ${formatKeys(atRisk)}, which methods set.`
          : '') +
        " List the fields that are the class's own, or none, in @Validate(schema, { keep: [...] })." +
        ' This is the only warning for the class.',
    );
  }
}

/**
 * Lists the prototypes that no `keep` option covers, base class first. A `keep` covers the class
 * that it is on, and that class's ancestors up to, but not including, the next one that has a
 * `@Validate`.
 */
function prototypesNotCoveredByKeep(prototype: object): object[] {
  const uncovered: object[] = [];
  let isCovered = false;
  for (const ancestor of prototypeChain(prototype).reverse()) {
    const decorators = ownDeclarationsOf(ancestor).filter((each) => !isGenerated(each));
    if (decorators.length > 0) isCovered = decorators.some(({ keep }) => keep);
    if (!isCovered) uncovered.unshift(ancestor);
  }
  return uncovered;
}

/**
 * Keys may come from a request. They are capped and quoted, so they cannot flood a log or forge a
 * line.
 */
function formatKeys(keys: readonly string[]): string {
  const shown = keys
    .slice(0, MAX_KEYS_IN_WARNING)
    .map((key) => JSON.stringify(key.slice(0, MAX_KEY_LENGTH)));
  const omitted = keys.length - shown.length;
  return shown.join(', ') + (omitted > 0 ? ` and ${omitted} more` : '');
}
