import { inspect } from 'node:util';
import type { Outcome, RecordedDispatch } from './recording.js';
import type { Moment } from './timeline.js';

export const METHODS = { command: 'send', query: 'query', stream: 'stream', event: 'publish' };

/** One line for each dispatch and handler, indented under the dispatch that it belongs to. */
export function listingOf(moments: readonly Moment[]): string {
  const lines = moments
    .filter(({ isStart }) => isStart)
    .map(({ subject }) => {
      const line =
        'handler' in subject
          ? `${indentOf(subject.dispatch)}  ${subject.handler.stage} ${subject.handler.label}`
          : `${indentOf(subject)}${METHODS[subject.kind]} ${oneLine(subject.message)}`;
      return line + noteOn(subject);
    });
  return lines.join('\n') || '(nothing was dispatched)';
}

export function errorText(error: unknown): string {
  return error instanceof Error ? `${error.name}: ${error.message.split('\n')[0]}` : oneLine(error);
}

function noteOn({ status, error }: Outcome): string {
  if (status === 'failed') return ` (failed with ${errorText(error)})`;
  return status === 'running' ? ' (still running)' : '';
}

function indentOf({ parent }: RecordedDispatch): string {
  return parent ? `${indentOf(parent)}    ` : '';
}

function oneLine(value: unknown): string {
  return inspect(value, { depth: 4, breakLength: Infinity, compact: true });
}
