// How `dead` and `retrying` show a delivery that has failed.
import type { MessageSummary } from '../storage/message-summary.js';
import type { StoredError } from '../storage/stored-error.js';
import { safeJson, safeLines } from './safe-text.js';
import { type Cell, details } from './terminal.js';

interface Failure extends MessageSummary {
  readonly handler: string | undefined;
  readonly attempts: number;
  readonly error: StoredError;
}

/** `heading` and `timing` are the lines that differ between the two commands. */
export function failureDetails(
  { fields, metadata, error, ...failure }: Failure,
  heading: Record<string, Cell>,
  timing: Record<string, Cell>,
): string {
  return [
    details({
      ...heading,
      Message: failure.name,
      Version: failure.version,
      'Message id': failure.messageId,
      'Correlation id': failure.correlationId ?? failure.messageId,
      Handler: failure.handler,
      Attempts: failure.attempts,
      ...timing,
      Error: error.message,
      Code: error.code,
    }),
    fields ? `Fields: ${safeJson(fields)}` : 'Its fields cannot be read.',
    metadata && `Metadata: ${safeJson(metadata)}`,
    safeLines(String(error.detail ?? '')),
  ]
    .filter(Boolean)
    .join('\n\n')
    .trimEnd();
}

export function firstLine({ message }: StoredError): string | undefined {
  return String(message).split('\n')[0];
}
