// Formats the output of `mediator.describe()` for people to read.
import { nameOf } from './classes.js';
import type { HandlerInfo } from './contracts/handlers.js';

/**
 * Lists handlers as text, one on each line, with their stages, targets and conditions.
 *
 * @example
 * ```ts
 * console.log(formatPipeline(mediator.describe(PlaceOrder)));
 * ```
 */
export function formatPipeline(handlers: readonly HandlerInfo[]): string {
  const width = handlers.reduce((widest, { label }) => Math.max(widest, label.length), 0);
  const lines = handlers.map((handler) => {
    const notes = [`for ${targetNameOf(handler)}`, ...conditionsOf(handler)].join(', ');
    const line = `${handler.stage.padEnd(8)}  ${handler.label.padEnd(width)}  ${notes}`;
    return line.replace(/\p{Cc}/gu, ' ');
  });
  return lines.join('\n') || '(no handlers)';
}

/**
 * Draws messages and their handlers as a Mermaid flowchart. Solid arrows lead to main handlers,
 * dotted ones to the other stages.
 *
 * @example
 * ```ts
 * console.log(formatDiagram(mediator.describe()));
 * ```
 */
export function formatDiagram(handlers: readonly HandlerInfo[]): string {
  const lines = ['flowchart LR'];
  // Returns a function that gives a node's id, and declares the node on first use. Nodes are keyed
  // by identity, because a minifier can give two classes the same name.
  const nodeFactory = (prefix: string, open: string, close: string) => {
    const ids = new Map<unknown, string>();
    return (key: unknown, name: string) => {
      if (!ids.has(key)) {
        ids.set(key, prefix + ids.size);
        lines.push(`${ids.get(key)}${open}"${escapeForMermaid(name)}"${close}`);
      }
      return ids.get(key);
    };
  };
  const messageNode = nodeFactory('m', '([', '])');
  const handlerNode = nodeFactory('h', '[', ']');

  for (const handler of handlers) {
    const { stage, kind, type, label } = handler;
    const from = messageNode(handler.target, targetNameOf(handler));
    const to = handlerNode(type ?? handler, type ? nameOf(type) : label);
    const caption = escapeForMermaid([kind ?? stage, ...conditionsOf(handler)].join(', '));
    lines.push(`${from} ${kind ? '-->' : '-.->'}|"${caption}"| ${to}`);
  }
  return lines.join('\n  ');
}

/** Writes every character that Mermaid, Markdown or HTML might act on as an entity. */
function escapeForMermaid(text: string): string {
  return text.replace(/[^\p{L}\p{N} ,]/gu, (character) => `#${character.codePointAt(0)};`);
}

function targetNameOf({ target }: HandlerInfo): string {
  return target ? nameOf(target) : 'every message';
}

function conditionsOf({ priority, tags, conditional }: HandlerInfo): string[] {
  return [
    priority !== 0 && `priority ${priority}`,
    tags.length > 0 && `tags ${tags.join(' ')}`,
    conditional && 'conditional',
  ].filter((condition) => condition !== false);
}
