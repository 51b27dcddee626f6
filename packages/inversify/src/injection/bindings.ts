import {
  type Binding,
  type BindingActivation,
  type BindingConstraints,
  type GetPlanOptions,
  getClassMetadata,
  type ManagedClassElementMetadata,
  type PlanResult,
  PlanResultCacheService,
  type ResolvedValueElementMetadata,
} from '@inversifyjs/core';
import { Plugin, type PluginContext } from '@inversifyjs/plugin';
import { type Container, LazyServiceIdentifier, type ServiceIdentifier } from 'inversify';

export type { Binding };

/** Something that a binding asks the container for. */
export interface Dependency {
  readonly token: ServiceIdentifier;
  readonly name?: BindingConstraints['name'];
  readonly tags?: BindingConstraints['tags'];
  readonly optional?: boolean;
  readonly multiple?: boolean;
  readonly chained?: boolean;
}

/** A live view of a container's bindings, and its parents', through Inversify's plugin API. */
export class Bindings {
  /** Goes up whenever a binding is added or removed, here or in a parent. */
  version = 0;
  #context!: PluginContext;
  /** Inversify holds its subscribers weakly. */
  readonly #subscriber = Object.assign(new PlanResultCacheService(false), {
    clearCache: () => this.version++,
    invalidateServiceBinding: () => this.version++,
  });

  constructor(container: Container) {
    const view = this;
    container.register(
      class extends Plugin<Container> {
        load(): void {
          view.#context = this._context;
        }
      },
    );
    this.#context.planResultCacheService.subscribe(this.#subscriber);
  }

  cachedPlanFor(key: GetPlanOptions): PlanResult | undefined {
    return this.#context.planResultCacheService.get(key);
  }

  activationsOf<T>(token: ServiceIdentifier<T>): Iterable<BindingActivation<T>> | undefined {
    return this.#context.activationService.get(token) as Iterable<BindingActivation<T>> | undefined;
  }

  /** The bindings that the container would choose for a request. */
  matching(request: BindingConstraints, chained = false): Binding[] {
    const { bindingService } = this.#context;
    const token = request.serviceIdentifier;
    const bound = chained ? bindingService.getChained(token) : bindingService.get(token);
    const matches: Binding[] = [];
    for (const binding of bound ?? []) if (binding.isSatisfiedBy(request)) matches.push(binding);
    return matches;
  }
}

const NO_TAGS: BindingConstraints['tags'] = new Map();

export function requestFor(
  dependency: Dependency,
  parent?: BindingConstraints,
): BindingConstraints {
  const { token, name, tags = NO_TAGS } = dependency;
  return { serviceIdentifier: token, name, tags, getAncestor: () => parent };
}

export function isSingleton(binding: Binding): boolean {
  return 'scope' in binding && binding.scope === 'Singleton';
}

/** What a binding declares. What a dynamic value or a factory asks for as it runs is unknown. */
export function dependenciesOf(binding: Binding): Dependency[] {
  if (binding.type === 'ResolvedValue') return binding.metadata.arguments.map(toDependency);
  if (binding.type !== 'Instance') return [];
  const { constructorArguments, properties } = getClassMetadata(binding.implementationType);
  const elements =
    properties.size === 0
      ? constructorArguments
      : [...constructorArguments, ...properties.values()];
  return elements.filter((element) => 'value' in element).map(toDependency);
}

function toDependency(
  element: ManagedClassElementMetadata | ResolvedValueElementMetadata,
): Dependency {
  const { value, name, tags, optional } = element;
  // Only what `@multiInject` declares has this property.
  const multiple = 'chained' in element;
  return {
    token: unwrap(value),
    name,
    tags,
    optional,
    multiple,
    chained: multiple && element.chained,
  };
}

function unwrap(token: ServiceIdentifier | LazyServiceIdentifier): ServiceIdentifier {
  return LazyServiceIdentifier.is(token) ? token.unwrap() : token;
}
