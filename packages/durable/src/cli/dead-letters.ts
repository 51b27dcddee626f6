import type { QueueConnection } from '../sql/connection.js';
import { findDeadLetterIds } from '../sql/dead-letters.js';
import {
  type DeadLetter,
  discardDeadLetters,
  listDeadLetters,
  replayDeadLetters,
  requireIds,
} from '../storage/dead-letters.js';
import { Codec } from '../values/codec.js';
import type { CliCommand, Invocation } from './command.js';
import { safeJson, safeLines } from './safe-text.js';
import { CommandError, details, pluralize, table } from './terminal.js';
import { numberOf, UsageError } from './usage.js';

const BATCH_SIZE = 1000;

export const dead: CliCommand = {
  options: ['name', 'handler', 'limit', 'after'],
  maxArgs: 1,
  async run({ args, options: { name, handler, after, limit = '100' }, connect, terminal }) {
    const [id] = requireIds(args);
    const page = { ids: id ? [id] : undefined, name, handler, after, limit: numberOf(limit) };
    const letters = await connect(({ connection }) =>
      listDeadLetters(connection, new Codec([]), page),
    );
    const [first] = letters;
    if (id) {
      if (!first) throw new CommandError(`There is no dead letter ${id}.`);
      return terminal.print(first, () => letterDetails(first));
    }
    terminal.print(letters, () => (first ? letterTable(letters) : 'No dead letters.'));
    if (letters.length === page.limit) terminal.note(`For more, add --after ${letters.at(-1)?.id}`);
  },
};

export const replay = bulkCommand('replayed', replayDeadLetters);
export const discard = bulkCommand('discarded', discardDeadLetters);

/** Builds `replay` or `discard`, which select dead letters in the same ways. */
function bulkCommand(
  done: 'replayed' | 'discarded',
  act: (connection: QueueConnection, ids: readonly string[]) => Promise<number>,
): CliCommand {
  async function run({ args, options, connect, terminal }: Invocation): Promise<void> {
    const { name, handler, all } = options;
    const selectors = [args.length > 0, (name ?? handler) !== undefined, all];
    if (selectors.filter(Boolean).length !== 1) {
      throw new UsageError('Say which dead letters: their ids, or --name and --handler, or --all.');
    }
    const given = [...new Set(requireIds(args).map((id) => id.toLowerCase()))];

    await connect(async ({ connection }) => {
      // We fix the list first. Otherwise a replayed letter that failed again at once would be
      // replayed twice.
      const ids = await findDeadLetterIds(connection, {
        ids: given[0] ? given : undefined,
        name,
        handler,
      });
      const missing = given.filter((id) => !ids.includes(id));
      if (missing[0])
        throw new CommandError(`Nothing was changed. No dead letter: ${missing.join(', ')}.`);
      if (done === 'discarded' && ids.length > 0) {
        await terminal.confirm(`delete ${pluralize(ids.length, 'dead letter')} for good`);
      }
      let count = 0;
      for (let start = 0; start < ids.length; start += BATCH_SIZE) {
        if (start > 0) terminal.note(`${count} of ${ids.length} ${done}`);
        count += await act(connection, ids.slice(start, start + BATCH_SIZE));
      }
      terminal.print({ [done]: count }, () => `${pluralize(count, 'dead letter')} ${done}.`);
    });
  }
  return { options: ['name', 'handler', 'all'], maxArgs: Infinity, run };
}

function letterTable(letters: readonly DeadLetter[]): string {
  return table(
    ['ID', 'FAILED AT', 'MESSAGE', 'HANDLER', 'ATTEMPTS', 'ERROR'],
    letters.map(({ id, failedAt, name, handler, attempts, error }) => [
      id,
      failedAt.toISOString(),
      name,
      handler,
      attempts,
      String(error.message).split('\n')[0],
    ]),
  );
}

function letterDetails({ fields, error, ...letter }: DeadLetter): string {
  return [
    details({
      Id: letter.id,
      Message: letter.name,
      Version: letter.version,
      'Message id': letter.messageId,
      Handler: letter.handler,
      Attempts: letter.attempts,
      'Failed at': letter.failedAt.toISOString(),
      Error: error.message,
      Code: error.code,
    }),
    fields ? `Fields: ${safeJson(fields)}` : 'Its fields cannot be read.',
    safeLines(String(error.detail ?? '')),
  ]
    .join('\n\n')
    .trimEnd();
}
