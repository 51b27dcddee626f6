import type { Class, MediatorError } from '@mediant/core';
import type { BindingConstraints } from 'inversify';
import {
  type Binding,
  type Bindings,
  type Dependency,
  dependenciesOf,
  isSingleton,
  requestFor,
} from '../injection/bindings.js';
import { missingInject } from '../injection/prepare-class.js';
import { scopedServiceOf } from '../injection/scoped.js';
import { tokenName } from '../names.js';
import {
  ambiguous,
  captive,
  circular,
  inheritedConstructor,
  unbound,
  undefinedToken,
} from './dependency-faults.js';
import { losesInheritedArguments } from './inherited-constructor.js';

/** Something wrong at the end of a path of dependencies. */
interface Finding {
  readonly path: readonly string[];
  readonly explain: (path: string) => MediatorError;
}

/** What lies below one binding. Paths start at its dependencies. */
interface Survey {
  readonly findings: readonly Finding[];
  /** A way down to a scoped service that passes no singleton. */
  readonly scopedPath: readonly string[] | undefined;
}

const CLEAR: Survey = { findings: [], scopedPath: undefined };

/**
 * Walks the handlers' dependencies and builds nothing. Inversify's own planner is not used, because
 * it stops at the first fault and does not tell the path to it.
 */
export function checkDependencies(bindings: Bindings, handlers: readonly Class[]): MediatorError[] {
  const surveys = new Map<Binding, Survey | 'under way'>();

  function surveyDependency(dependency: Dependency, parent?: BindingConstraints): Survey {
    const request = requestFor(dependency, parent);
    const matches = bindings.matching(request, dependency.chained);
    if (!dependency.multiple && matches.length > 1)
      return faulty(ambiguous, dependencyName(dependency));
    if (!dependency.multiple && !dependency.optional && !matches[0]) {
      return faulty(
        dependency.token === undefined ? undefinedToken : unbound,
        dependencyName(dependency),
      );
    }
    const below = merge(matches.map((binding) => surveyOnce(binding, dependency, request)));
    if (below === CLEAR) return CLEAR;
    const name = dependencyName(dependency);
    return {
      findings: below.findings.map(({ path, explain }) => ({ path: [name, ...path], explain })),
      scopedPath: below.scopedPath && [name, ...below.scopedPath],
    };
  }

  function surveyOnce(
    binding: Binding,
    dependency: Dependency,
    request: BindingConstraints,
  ): Survey {
    const known = surveys.get(binding);
    if (known) return known === 'under way' ? faulty(circular) : known;
    surveys.set(binding, 'under way');
    const survey = surveyBinding(binding, dependency, request);
    surveys.set(binding, survey);
    return survey;
  }

  function surveyBinding(
    binding: Binding,
    dependency: Dependency,
    request: BindingConstraints,
  ): Survey {
    if (binding.type === 'ServiceRedirection') {
      return surveyDependency({ ...dependency, token: binding.targetServiceIdentifier }, request);
    }
    const scoped = scopedServiceOf(binding);
    if (scoped) {
      const makerRequest = scoped.maker && requestFor({ token: scoped.maker });
      const makers = makerRequest ? bindings.matching(makerRequest) : [];
      const { findings } = merge(makers.map((maker) => surveyBinding(maker, dependency, request)));
      return { findings, scopedPath: [] };
    }
    if (binding.type === 'Instance' && losesInheritedArguments(binding.implementationType)) {
      return faulty(inheritedConstructor);
    }

    let dependencies: Dependency[];
    try {
      dependencies = dependenciesOf(binding);
    } catch (cause) {
      return faulty((path) => missingInject(path, cause));
    }
    const below = merge(dependencies.map((each) => surveyDependency(each, request)));
    if (!isSingleton(binding) || !below.scopedPath) return below;
    const explain = (path: string) => captive(path, tokenName(binding.serviceIdentifier));
    return {
      findings: [...below.findings, { path: below.scopedPath, explain }],
      scopedPath: undefined,
    };
  }

  return handlers
    .flatMap((token) => surveyDependency({ token }).findings)
    .map(({ path, explain }) => explain(path.join(' -> ')));
}

function faulty(explain: (path: string) => MediatorError, ...path: string[]): Survey {
  // A function of its own gives the finding an identity that lasts while its path grows.
  return { findings: [{ path, explain: (whole) => explain(whole) }], scopedPath: undefined };
}

/** Keeps one path to each fault: in a graph of diamonds there are exponentially many. */
function merge(surveys: readonly Survey[]): Survey {
  if (surveys.every((survey) => survey === CLEAR)) return CLEAR;
  const findings = surveys.flatMap((survey) => survey.findings);
  return {
    findings: [...new Map(findings.map((finding) => [finding.explain, finding])).values()],
    scopedPath: surveys.find((survey) => survey.scopedPath)?.scopedPath,
  };
}

function dependencyName({ token, name }: Dependency): string {
  return name === undefined ? tokenName(token) : `${tokenName(token)} named "${String(name)}"`;
}
