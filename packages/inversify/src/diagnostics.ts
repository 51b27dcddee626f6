import { inspect, types } from 'node:util';

/** The name of an injection token, for an error message. */
export function tokenName(token: unknown): string {
  if (typeof token === 'function') return token.name || '(anonymous)';
  return typeof token === 'symbol' ? (token.description ?? 'Symbol()') : String(token);
}

/**
 * The first line of an error's message, without its full stop, for quoting in an error of ours.
 * Callers keep the whole error as their error's `cause`.
 */
export function summarizeError(thrown: unknown): string {
  const text =
    types.isNativeError(thrown) || thrown instanceof Error ? thrown.message : inspect(thrown);
  return text.replace(/\.?\s*(\n[\s\S]*)?$/, '');
}

/** Reports wiring that is probably a mistake, but that the user may have intended. */
export function warn(message: string): void {
  console.warn(`Mediant: ${message}`);
}
