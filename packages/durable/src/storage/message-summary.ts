import type { Envelope, Headers } from '../messages/envelope.js';
import { type Codec, keepEncoded } from '../values/codec.js';

/** What can be shown of a job's message without its class. A part that is unreadable is absent. */
export interface MessageSummary {
  readonly messageId: string | undefined;
  readonly name: string | undefined;
  readonly version: number | undefined;
  readonly fields: Record<string, unknown> | undefined;
  readonly correlationId?: string;
  readonly metadata?: Readonly<Record<string, unknown>>;
}

/** `data` is a job's `data` column, which may not be an envelope at all. */
export function summarizeMessage(data: unknown, codec: Codec): MessageSummary {
  const { id, name, version, payload, headers }: Partial<Envelope> = Object(data);
  const { correlationId, metadata } = readIfPossible<Headers>(headers, codec) ?? {};
  return {
    messageId: id,
    name,
    version,
    fields: readIfPossible(payload, codec),
    ...(correlationId !== undefined && { correlationId }),
    ...(metadata !== undefined && { metadata }),
  };
}

function readIfPossible<T>(text: string | undefined, codec: Codec): T | undefined {
  try {
    return codec.read(text ?? '', keepEncoded);
  } catch {
    return undefined;
  }
}
