import { createInterface } from 'node:readline/promises';
import { safeLine } from '../safe-text.js';
import { safeJson } from './safe-text.js';

export type Cell = string | number | null | undefined;

const MAX_CELL_WIDTH = 100;

/** The command was used correctly, but could not be carried out. It ends with exit code 1. */
export class CommandError extends Error {}

/** Writes results to standard output, and everything else to standard error. */
export class Terminal {
  constructor(private readonly options: { readonly json?: boolean; readonly yes?: boolean }) {}

  /**
   * Prints `result` as JSON with `--json`, and otherwise prints `asText()`, which must already be
   * safe.
   */
  print(result: unknown, asText: () => string): void {
    process.stdout.write(`${this.options.json ? safeJson(result) : asText()}\n`);
  }

  note(text: string): void {
    process.stderr.write(`${safeLine(text)}\n`);
  }

  async confirm(action: string): Promise<void> {
    if (this.options.yes) return;
    if (!process.stdin.isTTY) throw new CommandError(`This would ${action}. To go on, add --yes.`);
    const reader = createInterface({ input: process.stdin, output: process.stderr });
    const question = reader.question(`This will ${safeLine(action)}. Go on? [y/N] `);
    // Ctrl-C and Ctrl-D reject the question, and count as no.
    const answer = await question.catch(() => '').finally(() => reader.close());
    if (!/^y(es)?$/i.test(answer.trim())) throw new CommandError('Nothing was changed.');
  }
}

/** Formats rows as aligned columns, with numbers aligned to the right. */
export function table(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const lines = [header, ...rows].map((cells) => cells.map(textOf));
  const widths = header.map((_, column) =>
    lines.reduce((widest, cells) => Math.max(widest, cells[column]?.length ?? 0), 0),
  );
  const pad = (text: string, column: number) =>
    typeof rows[0]?.[column] === 'number'
      ? text.padStart(widths[column] ?? 0)
      : text.padEnd(widths[column] ?? 0);
  return lines.map((cells) => cells.map(pad).join('  ').trimEnd()).join('\n');
}

/** Formats a label and its value on each line. */
export function details(entries: Readonly<Record<string, Cell>>): string {
  const width = Math.max(...Object.keys(entries).map(({ length }) => length));
  return Object.entries(entries)
    .map(([label, value]) => `${label.padEnd(width)}  ${safeLine(String(value ?? '-'))}`)
    .join('\n');
}

export function duration(seconds: number): string {
  if (seconds < 120) return `${Math.round(seconds)} s`;
  if (seconds < 7200) return `${Math.round(seconds / 60)} min`;
  return seconds < 172_800
    ? `${Math.round(seconds / 3600)} h`
    : `${Math.round(seconds / 86_400)} d`;
}

export function pluralize(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function textOf(cell: Cell): string {
  const text = safeLine(String(cell ?? '-'));
  return text.length > MAX_CELL_WIDTH ? `${text.slice(0, MAX_CELL_WIDTH - 3)}...` : text;
}
