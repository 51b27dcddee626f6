import {
  type Binding,
  type BindingConstraints,
  type BindingService,
  ClassElementMetadataKind,
  getClassMetadata,
  ResolvedValueElementMetadataKind,
} from '@inversifyjs/core';
import { Plugin } from '@inversifyjs/plugin';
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
  #context!: { readonly bindingService: BindingService };

  constructor(container: Container) {
    const view = this;
    container.register(
      class extends Plugin<Container> {
        load(): void {
          view.#context = this._context;
        }
      },
    );
  }

  all(): Binding[] {
    const { bindingService } = this.#context;
    return [...bindingService.getBoundServices()].flatMap((token) => [
      ...(bindingService.get(token) ?? []),
    ]);
  }

  /** The bindings that the container would choose for a request. */
  matching(request: BindingConstraints, chained = false): Binding[] {
    const { bindingService } = this.#context;
    const token = request.serviceIdentifier;
    const bound = chained ? bindingService.getChained(token) : bindingService.get(token);
    return [...(bound ?? [])].filter((binding) => binding.isSatisfiedBy(request));
  }
}

export function requestFor(
  dependency: Dependency,
  parent?: BindingConstraints,
): BindingConstraints {
  const { token, name, tags = new Map() } = dependency;
  return { serviceIdentifier: token, name, tags, getAncestor: () => parent };
}

export function isSingleton(binding: Binding): boolean {
  return 'scope' in binding && binding.scope === 'Singleton';
}

/** What a binding declares. What a dynamic value or a factory asks for as it runs is unknown. */
export function dependenciesOf(binding: Binding): Dependency[] {
  if (binding.type === 'ResolvedValue') {
    return binding.metadata.arguments.map((argument) => ({
      ...argument,
      token: unwrap(argument.value),
      multiple: argument.kind === ResolvedValueElementMetadataKind.multipleInjection,
    }));
  }
  if (binding.type !== 'Instance') return [];

  const { constructorArguments, properties } = getClassMetadata(binding.implementationType);
  return [...constructorArguments, ...properties.values()]
    .filter((element) => element.kind !== ClassElementMetadataKind.unmanaged)
    .map((element) => ({
      ...element,
      token: unwrap(element.value),
      multiple: element.kind === ClassElementMetadataKind.multipleInjection,
    }));
}

function unwrap(token: ServiceIdentifier | LazyServiceIdentifier): ServiceIdentifier {
  return LazyServiceIdentifier.is(token) ? token.unwrap() : token;
}
