// Turns a timeline into text: an indented listing, or a Mermaid sequence diagram.
import { inspect } from 'node:util';
import type { Outcome, RecordedDispatch, RecordedHandler } from './recording.js';
import type { TimelineEntry } from './timeline.js';

const METHOD_BY_KIND = { command: 'send', query: 'query', stream: 'stream', event: 'publish' };

/**
 * Writes one line for each dispatch and each handler, indented under the dispatch that it belongs
 * to.
 */
export function formatListing(entries: readonly TimelineEntry[]): string {
  const lines = entries
    .filter(({ isStart }) => isStart)
    .map(({ subject }) => {
      const line =
        'handler' in subject
          ? `${indentOf(subject.dispatch)}  ${subject.handler.stage} ${subject.handler.label}`
          : `${indentOf(subject)}${METHOD_BY_KIND[subject.kind]} ${inspectOnOneLine(subject.message)}`;
      return line + statusSuffix(subject);
    });
  return lines.join('\n') || '(nothing was dispatched)';
}

function indentOf({ parent }: RecordedDispatch): string {
  return parent ? `${indentOf(parent)}    ` : '';
}

function statusSuffix({ status, error }: Outcome): string {
  if (status === 'failed') return ` (failed with ${formatError(error)})`;
  return status === 'running' ? ' (still running)' : '';
}

/**
 * Draws the caller, the mediator and each handler class as participants, with an arrow for each
 * call.
 */
export function formatSequenceDiagram(entries: readonly TimelineEntry[]): string {
  const participants = ['participant C as Caller', 'participant M as Mediator'];
  // The key is the class and not its name, because a minifier can give two classes the same name.
  const participantIds = new Map<unknown, string>();

  function participantFor({ handler: { type, label } }: RecordedHandler): string | undefined {
    const key = type ?? label;
    if (!participantIds.has(key)) {
      const id = `H${participantIds.size}`;
      participantIds.set(key, id);
      participants.push(`participant ${id} as ${escapeMermaid(type?.name || label)}`);
    }
    return participantIds.get(key);
  }

  function arrowFor({ isStart, subject, caller }: TimelineEntry): string | undefined {
    const isHandler = 'handler' in subject;
    const [from, to] = isHandler
      ? ['M', participantFor(subject)]
      : [caller ? participantFor(caller) : 'C', 'M'];
    const { message, kind } = isHandler ? subject.dispatch : subject;
    const name = Object.getPrototypeOf(message).constructor.name;
    if (isStart) {
      const action = isHandler ? subject.handler.stage : METHOD_BY_KIND[kind];
      return `${from}->>${to}: ${action} ${escapeMermaid(name)}`;
    }
    if (subject.status === 'failed') {
      return `${to}--x${from}: ${escapeMermaid(formatError(subject.error))}`;
    }
    // A handler that succeeds needs no arrow back.
    return isHandler ? undefined : `${to}-->>${from}: ${escapeMermaid(name)} done`;
  }

  const arrows = entries.map(arrowFor).filter(Boolean);
  return ['sequenceDiagram', ...participants, ...arrows].join('\n  ');
}

/**
 * Replaces each character that Mermaid, Markdown or HTML might interpret with a Mermaid entity
 * code.
 */
function escapeMermaid(text: string): string {
  return text.replace(/[^\p{L}\p{N} ,]/gu, (character) => `#${character.codePointAt(0)};`);
}

function formatError(error: unknown): string {
  if (!(error instanceof Error)) return inspectOnOneLine(error);
  return `${error.name}: ${error.message.split('\n')[0]}`;
}

function inspectOnOneLine(value: unknown): string {
  return inspect(value, { depth: 4, breakLength: Infinity, compact: true });
}
