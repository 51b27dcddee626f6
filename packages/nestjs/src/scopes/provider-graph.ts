// Answers questions about Nest's providers and their dependencies, without building any. Nest 11
// does not look at the dependencies of a request-scoped or transient provider until it first builds
// one, so we cannot ask Nest at start-up. Instead this file reads the same decorator metadata as
// Nest's injector, and follows the same module imports and exports.
import type { Class } from '@mediant/core';
import type { ForwardReference, OptionalFactoryDependency } from '@nestjs/common';
import type { DiscoveryService } from '@nestjs/core';

/** A provider of one module. This is Nest's `InstanceWrapper`, which `DiscoveryService` returns. */
export type NestProvider = ReturnType<DiscoveryService['getProviders']>[number];

type NestModule = NonNullable<NestProvider['host']>;

interface Dependency {
  readonly token: unknown;
  readonly optional?: boolean;
}

/** Whether a provider has a single instance, which Nest built at start-up. */
export function isSingleton(provider: NestProvider): boolean {
  return provider.isDependencyTreeStatic() && !provider.isTransient;
}

/** The class that Nest constructs for a provider, or `undefined` for a value or a factory. */
export function classBuiltBy(provider: NestProvider): Class | undefined {
  return provider.isNotMetatype ? undefined : (provider.metatype as Class);
}

export function tokenName(token: unknown): string {
  return typeof token === 'function' ? token.name : String(token);
}

/**
 * Lists a provider and its dependencies at any depth, leaving out singletons. Each provider comes
 * after its own dependencies.
 */
export function nonSingletonTreeOf(root: NestProvider): NestProvider[] {
  const seen = new Set<NestProvider>();
  function treeOf(provider: NestProvider | undefined): NestProvider[] {
    if (!provider || seen.has(provider) || isSingleton(provider)) return [];
    seen.add(provider);
    return [...providersNeededBy(provider).flatMap(treeOf), provider];
  }
  return treeOf(root);
}

/** The provider for each of a provider's dependencies, or `undefined` if its module sees none. */
export function providersNeededBy(provider: NestProvider): (NestProvider | undefined)[] {
  return dependenciesOf(provider).map(({ token }) => findProvider(token, provider));
}

/**
 * Follows `useExisting` aliases to the real provider. A provider that is not an alias is returned
 * as it is.
 */
export function resolveAlias(provider: NestProvider | undefined): NestProvider | undefined {
  return provider?.isAlias ? resolveAlias(providersNeededBy(provider)[0]) : provider;
}

/** The tokens that a provider needs, but that its module cannot see. */
export function missingDependenciesOf(provider: NestProvider): unknown[] {
  return dependenciesOf(provider)
    .filter(({ token, optional }) => !optional && !findProvider(token, provider))
    .map(({ token }) => token);
}

function dependenciesOf(provider: NestProvider): Dependency[] {
  const type = classBuiltBy(provider);
  if (type) return [...parametersOf(type), ...propertiesOf(type)];
  return (provider.inject ?? []).map((each) =>
    typeof each === 'object' && 'token' in each
      ? (each as OptionalFactoryDependency)
      : { token: each },
  );
}

function parametersOf(type: Class): Dependency[] {
  const tokens = [...metadataList<unknown>('design:paramtypes', type)];
  const injected = metadataList<{ index: number; param: unknown }>('self:paramtypes', type);
  for (const { index, param } of injected) tokens[index] = param;
  const optional = metadataList<number>('optional:paramtypes', type);
  return Array.from(tokens, (token, index) => ({ token, optional: optional.includes(index) }));
}

function propertiesOf(type: Class): Dependency[] {
  const injected = metadataList<{ key: PropertyKey; type: unknown }>(
    'self:properties_metadata',
    type,
  );
  const optional = metadataList<PropertyKey>('optional:properties_metadata', type);
  return injected.map(({ key, type }) => ({ token: type, optional: optional.includes(key) }));
}

function metadataList<Entry>(key: string, type: Class): Entry[] {
  return Reflect.getMetadata(key, type) ?? [];
}

/**
 * Finds the provider for a token in the consumer's own module, or among the exports of its imports.
 */
function findProvider(reference: unknown, { host }: NestProvider): NestProvider | undefined {
  const token = (reference as Partial<ForwardReference> | undefined)?.forwardRef?.() ?? reference;
  // The loop also visits the modules that it adds, so it follows re-exported modules to any depth.
  const imports = new Set<NestModule>(host?.imports);
  for (const { exports, imports: inner } of imports) {
    for (const each of inner) if (exports.has(each.metatype)) imports.add(each);
  }
  const exporters = [...imports].filter(({ exports }) => exports.has(token));
  return [host, ...exporters].find((each) => each?.providers.has(token))?.providers.get(token);
}
