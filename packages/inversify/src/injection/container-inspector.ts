import type {
  Binding,
  BindingActivation,
  BindingConstraints,
  GetPlanOptions,
  ManagedClassElementMetadata,
  PlanResult,
  PlanResultCacheService,
  ResolvedValueElementMetadata,
} from '@inversifyjs/core';
import type { PluginContext } from '@inversifyjs/plugin';
import { type Container, LazyServiceIdentifier, type ServiceIdentifier } from 'inversify';
import { metadataOf } from './class-metadata.js';

export type { Binding };

/** One constructor parameter, property or factory argument that Inversify has to inject. */
export interface Dependency {
  readonly token: ServiceIdentifier;
  readonly name?: BindingConstraints['name'];
  readonly tags?: BindingConstraints['tags'];
  readonly optional?: boolean;
  readonly multiple?: boolean;
  readonly chained?: boolean;
}

/** Inversify recognizes a plugin by this key. */
const IS_PLUGIN = Symbol.for('@inversifyjs/plugin/isPlugin');

/**
 * Reads the current bindings and cached plans of a container, including the bindings of its
 * parents. `Container` exposes neither, so this registers a plugin to reach Inversify's internal
 * services.
 */
export class ContainerInspector {
  /** Goes up whenever a binding is added or removed, in this container or in a parent. */
  bindingsVersion = 0;
  #context!: PluginContext;
  /** Kept in a field because Inversify holds its subscribers weakly, so it would be collected. */
  readonly #subscriber = {
    clearCache: () => this.bindingsVersion++,
    invalidateServiceBinding: () => this.bindingsVersion++,
  };

  constructor(container: Container) {
    const inspector = this;
    // Extending Inversify's `Plugin` class could install a second copy of @inversifyjs/plugin.
    class Plugin {
      readonly [IS_PLUGIN] = true;
      constructor(_: Container, context: PluginContext) {
        inspector.#context = context;
      }
      load(): void {}
    }
    container.register(Plugin as never);
    const subscriber = this.#subscriber as unknown as PlanResultCacheService;
    this.#context.planResultCacheService.subscribe(subscriber);
  }

  cachedPlanFor(key: GetPlanOptions): PlanResult | undefined {
    return this.#context.planResultCacheService.get(key);
  }

  /** The handlers that were added with `container.onActivation`. */
  activationsOf<T>(token: ServiceIdentifier<T>): Iterable<BindingActivation<T>> | undefined {
    return this.#context.activationService.get(token) as Iterable<BindingActivation<T>> | undefined;
  }

  /** A token's bindings, whatever their constraints. */
  allBindings(token: ServiceIdentifier): Iterable<Binding> {
    return this.#context.bindingService.get(token) ?? [];
  }

  /** The bindings whose constraints accept a request, and so the ones that Inversify would use. */
  matchingBindings(request: BindingConstraints, chained = false): Binding[] {
    const { bindingService } = this.#context;
    const token = request.serviceIdentifier;
    const bound = chained ? bindingService.getChained(token) : bindingService.get(token);
    const matches: Binding[] = [];
    for (const binding of bound ?? []) if (binding.isSatisfiedBy(request)) matches.push(binding);
    return matches;
  }
}

export function isSingleton(binding: Binding): boolean {
  return 'scope' in binding && binding.scope === 'Singleton';
}

/**
 * The dependencies that a binding declares. A dynamic value or a factory can also ask for services
 * while it runs, and those cannot be known here.
 */
export function dependenciesOf(binding: Binding): Dependency[] {
  if (binding.type === 'ResolvedValue') return binding.metadata.arguments.map(toDependency);
  if (binding.type !== 'Instance') return [];
  const metadata = metadataOf(binding.implementationType);
  if (!metadata) return [];
  const { constructorArguments, properties } = metadata;
  const elements =
    properties.size === 0
      ? constructorArguments
      : [...constructorArguments, ...properties.values()];
  // An `@unmanaged()` element has no `value`, and is not injected.
  return elements.filter((element) => 'value' in element).map(toDependency);
}

function toDependency(
  element: ManagedClassElementMetadata | ResolvedValueElementMetadata,
): Dependency {
  const { value, name, tags, optional } = element;
  // Only a multi-injection, such as `@multiInject`, has the `chained` property.
  const multiple = 'chained' in element;
  return {
    token: unwrapLazy(value),
    name,
    tags,
    optional,
    multiple,
    chained: multiple && element.chained,
  };
}

function unwrapLazy(token: ServiceIdentifier | LazyServiceIdentifier): ServiceIdentifier {
  return LazyServiceIdentifier.is(token) ? token.unwrap() : token;
}
