import type {
  GetPlanOptions,
  PlanBindingNode,
  PlanResult,
  PlanServiceNode,
} from '@inversifyjs/core';
import type {
  Container,
  GetAllOptions,
  InspectCurrentPlanOptions,
  ServiceIdentifier,
} from 'inversify';
import { type ContainerInspector, isSingleton } from './container-inspector.js';
import { DispatchResolutionContext } from './resolution-context.js';
import type { ScopedNode } from './scope-cache.js';
import { scopedServiceOf } from './scoped-service.js';

/**
 * One of Inversify's plans (the tree of bindings for a token), with its singletons already built.
 */
export interface PreparedPlan {
  readonly planResult: PlanResult;
  /** The scoped bindings that the plan uses, by binding id. */
  readonly scopedNodes: ReadonlyMap<number, ScopedNode>;
  /** Whether the service at the root of the plan is a singleton. */
  readonly isSingleton: boolean;
}

/**
 * Prepares Inversify's plans to run for a dispatch.
 *
 * A singleton outlives the dispatch that happens to need it first, so it must not receive that
 * dispatch's mediator or scoped services. We therefore build a plan's singletons before the plan
 * runs, in a context that has no scope.
 */
export class PlanPreparer {
  readonly #singletonContext = new DispatchResolutionContext(this, undefined);
  readonly #preparedPlans = new WeakMap<PlanResult, PreparedPlan & { readonly version: number }>();

  constructor(
    private readonly container: Container,
    readonly inspector: ContainerInspector,
  ) {}

  /**
   * Returns Inversify's plan for a token. If the plan is new or the bindings have changed, this
   * also builds the singletons in it.
   */
  prepare(token: ServiceIdentifier, options?: GetAllOptions, isMultiple = false): PreparedPlan {
    const planResult = this.#planResultFor(token, options, isMultiple);
    const cached = this.#preparedPlans.get(planResult);
    if (cached?.version === this.inspector.bindingsVersion) return cached;

    const nodes = nodesDownToSingletons(planResult.tree.root);
    for (const node of nodes.filter(({ binding }) => isSingleton(binding))) {
      const built = node.resolve({
        context: this.#singletonContext,
        planResult,
        requestScopeCache: undefined,
      });
      // This only prevents an unhandled rejection. Inversify caches the promise, so the failure
      // still reaches whatever needs the singleton.
      if (built instanceof Promise) built.catch(() => {});
    }
    const scopedNodes = new Map<number, ScopedNode>();
    for (const node of nodes) {
      const service = scopedServiceOf(node.binding);
      const { id } = node.binding;
      if (service && !scopedNodes.has(id)) scopedNodes.set(id, { node, service });
    }
    const plan = {
      planResult,
      scopedNodes,
      isSingleton: nodes[0] !== undefined && isSingleton(nodes[0].binding),
      version: this.inspector.bindingsVersion,
    };
    this.#preparedPlans.set(planResult, plan);
    return plan;
  }

  #planResultFor(
    token: ServiceIdentifier,
    options: GetAllOptions | undefined,
    isMultiple: boolean,
  ): PlanResult {
    const { name, tag, optional = false, chained = false } = options ?? {};
    const key = {
      serviceIdentifier: token,
      name,
      tag,
      optional,
      chained,
      isMultiple,
    } as GetPlanOptions;
    const cached = this.inspector.cachedPlanFor(key);
    if (cached) return cached;
    // Called for its side effect: Inversify makes the plan and caches it, without building
    // anything.
    this.container.inspectCurrentPlan(token, {
      ...options,
      isMultiple,
    } as InspectCurrentPlanOptions);
    return this.inspector.cachedPlanFor(key) as PlanResult;
  }
}

/** A plan's nodes, root first, down to and including the first singleton on each path. */
function nodesDownToSingletons(root: PlanServiceNode): PlanBindingNode[] {
  const nodes = new Set<PlanBindingNode>();
  const visit = (service: PlanServiceNode): void => {
    for (const node of [service.bindings ?? []].flat()) {
      if (nodes.has(node)) continue;
      nodes.add(node);
      if (!isSingleton(node.binding)) childrenOf(node).forEach(visit);
    }
  };
  visit(root);
  return [...nodes];
}

function childrenOf(node: PlanBindingNode): PlanServiceNode[] {
  if ('redirection' in node) return [node.redirection];
  if ('params' in node) return node.params;
  if (!('constructorParams' in node)) return [];
  return [
    ...node.constructorParams.filter((param) => 'bindings' in param),
    ...node.propertyParams.values(),
  ];
}
