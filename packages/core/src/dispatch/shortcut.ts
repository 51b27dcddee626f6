import type { Plan } from '../registry/plan.js';
import type { Runtime } from './runtime.js';

/**
 * Calls a message's only handler with no dispatch at all, when nothing could tell the difference:
 * the instance exists already, and the method cannot see a context. Otherwise returns `undefined`.
 */
export function tryShortcut(
  runtime: Runtime,
  { soleHandler }: Plan,
  message: object,
): Promise<unknown> | undefined {
  const instance = soleHandler?.owner.provider.shared as Record<PropertyKey, unknown> | undefined;
  // A dispatch from within a shortcut goes the long way, where a cycle is noticed.
  if (!soleHandler || !instance || runtime.isInShortcut || runtime.observers.length > 0)
    return undefined;
  const method = instance[soleHandler.method];
  if (typeof method !== 'function' || soleHandler.needsContext(method)) return undefined;

  runtime.isInShortcut = true;
  try {
    return Promise.resolve(method.call(instance, message));
  } finally {
    runtime.isInShortcut = false;
  }
}
