import { inspect } from 'node:util';

/** The parts of an error that are stored. Each text is cut at 8,000 characters. */
export interface StoredError {
  readonly message: string;
  readonly code?: string;
  /** The stack, with any causes. */
  readonly detail?: string;
}

/**
 * Describes an error for a job's `output` column. NUL and lone surrogates are replaced, because
 * `jsonb` refuses them, and the failure would then not be recorded at all. `sagaKey` is the key of
 * the instance whose step failed, by which that instance's dead letters are found.
 */
export function toJobOutput(error: unknown, handler?: string, sagaKey?: string): object {
  const clean = (text: string) => text.slice(0, 8000).replace(/[\0\p{Surrogate}]/gu, '\uFFFD');
  const { message, code } = Object(error);
  const detail = clean(inspect(error));
  return {
    message: typeof message === 'string' ? clean(message) : detail,
    code: typeof code === 'string' ? clean(code) : undefined,
    detail,
    handler,
    sagaKey,
  };
}

export function fromJobOutput(output: unknown): {
  error: StoredError;
  handler: string | undefined;
} {
  // When pg-boss fails a job itself, as it does on expiry, it puts the message under `value`.
  const { handler, sagaKey: _, value, ...error } = Object(output);
  return { error: { message: value?.message ?? String(value), ...error }, handler };
}
