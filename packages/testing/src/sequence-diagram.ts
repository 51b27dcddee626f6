import { errorText, METHODS } from './listing.js';
import type { RecordedHandler } from './recording.js';
import type { Moment } from './timeline.js';

export function sequenceDiagramOf(moments: readonly Moment[]): string {
  const participants = ['participant C as Caller', 'participant M as Mediator'];
  // Keyed by identity, because a minifier can give two classes one name.
  const ids = new Map<unknown, string>();
  const idOf = ({ handler: { type, label } }: RecordedHandler) => {
    const key = type ?? label;
    if (!ids.has(key)) {
      ids.set(key, `H${ids.size}`);
      participants.push(`participant ${ids.get(key)} as ${mermaidText(type?.name || label)}`);
    }
    return ids.get(key);
  };

  const arrows = moments.map(({ isStart, subject, caller }) => {
    const isHandler = 'handler' in subject;
    const [from, to] = isHandler ? ['M', idOf(subject)] : [caller ? idOf(caller) : 'C', 'M'];
    const { message, kind } = isHandler ? subject.dispatch : subject;
    const name = Object.getPrototypeOf(message).constructor.name;
    if (isStart)
      return `${from}->>${to}: ${isHandler ? subject.handler.stage : METHODS[kind]} ${mermaidText(name)}`;
    if (subject.status === 'failed')
      return `${to}--x${from}: ${mermaidText(errorText(subject.error))}`;
    // A handler that succeeds needs no arrow back.
    return isHandler ? undefined : `${to}-->>${from}: ${mermaidText(name)} done`;
  });
  return ['sequenceDiagram', ...participants, ...arrows.filter(Boolean)].join('\n  ');
}

/** Writes every character that Mermaid, Markdown or HTML might act on as an entity. */
function mermaidText(text: string): string {
  return text.replace(/[^\p{L}\p{N} ,]/gu, (character) => `#${character.codePointAt(0)};`);
}
