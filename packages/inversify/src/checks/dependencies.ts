// Walks the dependency graph below each handler, and builds nothing. Inversify's own planner is not
// used for this, because it stops at the first fault and does not tell the path to it.
import type { Class, MediatorError } from '@mediant/core';
import type { BindingConstraints, ServiceIdentifier } from 'inversify';
import { tokenName } from '../diagnostics.js';
import {
  type Binding,
  type ContainerInspector,
  type Dependency,
  dependenciesOf,
  isSingleton,
} from '../injection/container-inspector.js';
import { scopedServiceOf } from '../injection/scoped-service.js';
import {
  ambiguousError,
  captiveError,
  circularError,
  type ErrorForPath,
  inheritedConstructorError,
  unboundError,
  undefinedTokenError,
} from './dependency-errors.js';
import {
  baseClassOf,
  losesInheritedArguments,
  warnOfIgnoredDecorators,
} from './ignored-decorators.js';

/** A mistake in the graph, with the names of the dependencies that lead to it. */
interface Fault {
  readonly path: readonly string[];
  /** Also the fault's identity: it stays the same object while the path grows. */
  readonly toError: ErrorForPath;
}

/** The result of checking part of the graph. Paths grow at the front as the walk returns. */
interface CheckResult {
  readonly faults: readonly Fault[];
  /**
   * A path to a scoped service that passes no singleton. A singleton above would capture that
   * service.
   */
  readonly pathToScoped: readonly string[] | undefined;
}

const NOTHING_FOUND: CheckResult = { faults: [], pathToScoped: undefined };

/**
 * Finds the dependencies that are unbound, ambiguous, circular, captive or would be left undefined.
 */
export function checkDependencies(
  inspector: ContainerInspector,
  handlers: readonly Class[],
): MediatorError[] {
  const cache = new Map<Binding, { request: BindingRequest; result: CheckResult }[]>();
  /** The bindings between the handler and the current one. Meeting one of them again is a cycle. */
  const ancestors = new Set<Binding>();
  /**
   * Inversify may ignore the decorators of a scoped class or a subclass, so we warn about those.
   */
  const classesToWarnAbout = new Map<Class<unknown>, { isScoped: boolean }>();

  function checkDependency(dependency: Dependency, parent?: BindingRequest): CheckResult {
    const request = new BindingRequest(dependency, parent);
    const matches = inspector.matchingBindings(request, dependency.chained);
    if (!dependency.multiple && matches.length > 1) {
      return faultResult(ambiguousError, dependencyName(dependency));
    }
    if (!dependency.multiple && !dependency.optional && matches.length === 0) {
      const toError = dependency.token === undefined ? undefinedTokenError : unboundError;
      return faultResult(toError, dependencyName(dependency));
    }
    const below = mergeResults(matches.map((binding) => checkBindingCached(binding, request)));
    if (below === NOTHING_FOUND) return NOTHING_FOUND;
    const name = dependencyName(dependency);
    return {
      faults: below.faults.map(({ path, toError }) => ({ path: [name, ...path], toError })),
      pathToScoped: below.pathToScoped && [name, ...below.pathToScoped],
    };
  }

  /**
   * Many paths can lead to one binding, so its result is reused wherever it is sure to be the same.
   */
  function checkBindingCached(binding: Binding, request: BindingRequest): CheckResult {
    const entries = cache.get(binding) ?? [];
    const cached = entries.find((entry) => entry.request.isEquivalentTo(request));
    if (cached) return cached.result;
    if (ancestors.has(binding)) return faultResult(circularError);

    ancestors.add(binding);
    // A result can be cached only if no constraint below, such as `whenAnyAncestorIs`, looks
    // further up the path than this request. We reset the flag, because the constraints that
    // selected this binding may have set it already.
    request.wasParentRead = false;
    const result = checkBinding(binding, request);
    ancestors.delete(binding);
    if (!request.wasParentRead) cache.set(binding, [...entries, { request, result }]);
    return result;
  }

  function checkBinding(binding: Binding, request: BindingRequest): CheckResult {
    // An alias, made with `toService`, passes the same request on to another token.
    if (binding.type === 'ServiceRedirection') {
      const token = binding.targetServiceIdentifier;
      return checkDependency({ ...request.dependency, token }, request);
    }
    const scoped = scopedServiceOf(binding);
    const type = scoped?.type ?? (binding.type === 'Instance' && binding.implementationType);
    if (type && losesInheritedArguments(type)) return faultResult(inheritedConstructorError);
    if (type && (scoped || baseClassOf(type)))
      classesToWarnAbout.set(type, { isScoped: scoped !== undefined });

    const below = mergeResults(
      dependenciesOf(binding).map((dependency) => checkDependency(dependency, request)),
    );
    if (scoped) return { faults: below.faults, pathToScoped: [] };
    if (!isSingleton(binding) || !below.pathToScoped) return below;
    const toError = (path: string) => captiveError(path, tokenName(binding.serviceIdentifier));
    return {
      faults: [...below.faults, { path: below.pathToScoped, toError }],
      pathToScoped: undefined,
    };
  }

  const faults = handlers.flatMap((token) => checkDependency({ token }).faults);
  for (const [type, { isScoped }] of classesToWarnAbout) warnOfIgnoredDecorators(type, isScoped);
  return faults.map(({ path, toError }) => toError(path.join(' -> ')));
}

function faultResult(toError: ErrorForPath, ...path: string[]): CheckResult {
  // `toError` is wrapped so that this fault has a function, and so an identity, of its own.
  return { faults: [{ path, toError: (fullPath) => toError(fullPath) }], pathToScoped: undefined };
}

/**
 * Keeps one path to each fault. Where services share dependencies, there can be exponentially many.
 */
function mergeResults(results: readonly CheckResult[]): CheckResult {
  if (results.every((result) => result === NOTHING_FOUND)) return NOTHING_FOUND;
  const faults = results.flatMap((result) => result.faults);
  return {
    faults: [...new Map(faults.map((fault) => [fault.toError, fault])).values()],
    pathToScoped: results.find((result) => result.pathToScoped)?.pathToScoped,
  };
}

function dependencyName({ token, name }: Dependency): string {
  return name === undefined ? tokenName(token) : `${tokenName(token)} named "${String(name)}"`;
}

const NO_TAGS: BindingConstraints['tags'] = new Map();

/** An alias passes these on to its target, so they can change what is found below a binding. */
const FORWARDED_FLAGS = ['optional', 'multiple', 'chained'] as const;

/**
 * A dependency at its place in the graph, in the form that Inversify passes to a binding's
 * constraint, such as `whenNamed` or `whenParentIs`.
 */
class BindingRequest implements BindingConstraints {
  readonly serviceIdentifier: ServiceIdentifier;
  readonly name: BindingConstraints['name'];
  readonly tags: BindingConstraints['tags'];
  /** Whether a constraint has called `getAncestor`, and so depends on the path to this request. */
  wasParentRead = false;

  constructor(
    readonly dependency: Dependency,
    private readonly parent: BindingRequest | undefined,
  ) {
    const { token, name, tags = NO_TAGS } = dependency;
    this.serviceIdentifier = token;
    this.name = name;
    this.tags = tags;
  }

  getAncestor(): BindingRequest | undefined {
    this.wasParentRead = true;
    return this.parent;
  }

  /** Whether two requests for one binding differ in nothing but their ancestors. */
  isEquivalentTo(other: BindingRequest): boolean {
    return (
      this.name === other.name &&
      FORWARDED_FLAGS.every((flag) => !this.dependency[flag] === !other.dependency[flag]) &&
      this.tags.size === other.tags.size &&
      [...this.tags].every(([key, value]) => other.tags.has(key) && other.tags.get(key) === value)
    );
  }
}
