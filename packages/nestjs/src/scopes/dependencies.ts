// Nest 11 does not look at what a request-scoped or transient provider needs until it first builds
// one. So this reads the same declarations, and follows the same imports and exports.
import type { Class } from '@mediant/core';
import type { ForwardReference, OptionalFactoryDependency } from '@nestjs/common';
import { classBuiltBy, isSingleton, type NestProvider } from './nest-provider.js';

type NestModule = NonNullable<NestProvider['host']>;

interface Dependency {
  readonly token: unknown;
  readonly optional?: boolean;
}

/** A provider and what it depends on, short of singletons. Each comes after its own dependencies. */
export function scopedTreeOf(root: NestProvider): NestProvider[] {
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
  return dependenciesOf(provider).map(({ token }) => lookUp(token, provider));
}

/** The provider that an alias stands for. Any other provider stands for itself. */
export function targetOf(provider: NestProvider | undefined): NestProvider | undefined {
  return provider?.isAlias ? targetOf(providersNeededBy(provider)[0]) : provider;
}

/** The tokens that a provider needs, but that its module cannot see. */
export function missingFrom(provider: NestProvider): unknown[] {
  return dependenciesOf(provider)
    .filter(({ token, optional }) => !optional && !lookUp(token, provider))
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
  const tokens = [...declared<unknown>('design:paramtypes', type)];
  const injected = declared<{ index: number; param: unknown }>('self:paramtypes', type);
  for (const { index, param } of injected) tokens[index] = param;
  const optional = declared<number>('optional:paramtypes', type);
  return Array.from(tokens, (token, index) => ({ token, optional: optional.includes(index) }));
}

function propertiesOf(type: Class): Dependency[] {
  const injected = declared<{ key: PropertyKey; type: unknown }>('self:properties_metadata', type);
  const optional = declared<PropertyKey>('optional:properties_metadata', type);
  return injected.map(({ key, type }) => ({ token: type, optional: optional.includes(key) }));
}

function declared<Entry>(key: string, type: Class): Entry[] {
  return Reflect.getMetadata(key, type) ?? [];
}

function lookUp(reference: unknown, { host }: NestProvider): NestProvider | undefined {
  const token = (reference as Partial<ForwardReference> | undefined)?.forwardRef?.() ?? reference;
  // A set visits what is added to it meanwhile: here, the modules that an import exports in turn.
  const imports = new Set<NestModule>(host?.imports);
  for (const { exports, imports: inner } of imports) {
    for (const each of inner) if (exports.has(each.metatype)) imports.add(each);
  }
  const exporters = [...imports].filter(({ exports }) => exports.has(token));
  return [host, ...exporters].find((each) => each?.providers.has(token))?.providers.get(token);
}
