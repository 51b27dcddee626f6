import type { QueueConnection } from '../sql/connection.js';
import { findDeadLetterIds, findDeadLetterIdsInRanges } from '../sql/dead-letters.js';
import {
  type DeadLetter,
  discardDeadLetters,
  listDeadLetters,
  replayDeadLetters,
} from '../storage/dead-letters.js';
import { Codec } from '../values/codec.js';
import type { CliCommand, Invocation } from './command.js';
import { failureDetails, firstLine } from './failure-details.js';
import { idRangeOf, requireIdPrefix, requireUnambiguous } from './id-prefixes.js';
import { requireKnownNames } from './known-names.js';
import { CommandError, pluralize, table } from './terminal.js';
import { numberOf, UsageError } from './usage.js';

const LETTER_IDS = "dead letters' ids";

export const dead: CliCommand = {
  options: ['name', 'handler', 'limit', 'after'],
  maxArgs: 1,
  async run({ args, options: { name, handler, after, limit = '100' }, connect, terminal }) {
    const [prefix] = args.map((given) => requireIdPrefix(given, LETTER_IDS));
    const afterPrefix = after === undefined ? undefined : requireIdPrefix(after, LETTER_IDS);

    await connect(async ({ connection }) => {
      const letters = await listDeadLetters(connection, new Codec([]), {
        ids: prefix ? await resolveIds(connection, [prefix], 'There is no dead letter') : undefined,
        name,
        handler,
        after: afterPrefix && (await resolveCursor(connection, afterPrefix)),
        limit: numberOf(limit),
      });
      const [first] = letters;
      if (!first && !after) await requireKnownNames(connection, { name, handler });
      if (prefix) {
        if (!first) throw new CommandError(`There is no dead letter ${prefix}.`);
        return terminal.print(first, () => letterDetails(first));
      }
      terminal.print(letters, () => (first ? letterTable(letters) : 'No dead letters.'));
      if (letters.length === numberOf(limit))
        terminal.note(`For more, add --after ${letters.at(-1)?.id}`);
    });
  },
};

export const replay = bulkCommand('replayed', replayDeadLetters);
export const discard = bulkCommand('discarded', discardDeadLetters);

/** Builds `replay` or `discard`, which select dead letters in the same ways. */
function bulkCommand(done: 'replayed' | 'discarded', act: typeof replayDeadLetters): CliCommand {
  async function run({ args, options, connect, terminal }: Invocation): Promise<void> {
    const { name, handler, all } = options;
    const selectors = [args.length > 0, (name ?? handler) !== undefined, all];
    if (selectors.filter(Boolean).length !== 1) {
      throw new UsageError('Say which dead letters: their ids, or --name and --handler, or --all.');
    }
    const prefixes = args.map((given) => requireIdPrefix(given, LETTER_IDS));

    await connect(async (queue) => {
      const { connection } = queue;
      // We fix the list first. Otherwise a replayed letter that failed again at once would be
      // replayed twice.
      const ids =
        prefixes.length > 0
          ? await resolveIds(connection, prefixes, 'Nothing was changed. No dead letter:')
          : await findDeadLetterIds(connection, { name, handler });
      if (ids.length === 0) await requireKnownNames(connection, { name, handler });
      else if (done === 'discarded')
        await terminal.confirm(`delete ${pluralize(ids.length, 'dead letter')} for good`);
      const count = await act(queue, ids, (soFar) =>
        terminal.note(`${soFar} of ${ids.length} ${done}`),
      );
      terminal.print({ [done]: count }, () => `${pluralize(count, 'dead letter')} ${done}.`);
    });
  }
  return { options: ['name', 'handler', 'all'], maxArgs: Infinity, run };
}

/**
 * Resolves to the distinct ids that the prefixes stand for. If some match no letter, it fails with
 * `notFound` followed by those prefixes.
 */
async function resolveIds(
  connection: QueueConnection,
  prefixes: readonly string[],
  notFound: string,
): Promise<string[]> {
  const ranges = prefixes.map(idRangeOf);
  const matches = await findDeadLetterIdsInRanges(connection, ranges, { withTombstones: false });
  const ids = prefixes.map((prefix, index) => requireUnambiguous(prefix, matches[index] ?? []));
  const missing = prefixes.filter((_, index) => ids[index] === undefined);
  if (missing.length === 0) return [...new Set(ids as string[])];

  // A log names the message, so its id is the one that people have at hand.
  const ofMessage = await findDeadLetterIds(connection, { messageIdPrefix: missing[0] });
  const hint = ` ${missing[0]} is a message's id. Its dead letters are: ${ofMessage.join(', ')}.`;
  throw new CommandError(`${notFound} ${missing.join(', ')}.${ofMessage.length > 0 ? hint : ''}`);
}

/** The letter that a page follows may have been replayed or discarded since it was listed. */
async function resolveCursor(connection: QueueConnection, prefix: string): Promise<string> {
  const [matches = []] = await findDeadLetterIdsInRanges(connection, [idRangeOf(prefix)], {
    withTombstones: true,
  });
  // Listing refuses an `after` that is no letter's id, and says why.
  return requireUnambiguous(prefix, matches) ?? prefix;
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
      firstLine(error),
    ]),
  );
}

function letterDetails(letter: DeadLetter): string {
  return failureDetails(letter, { Id: letter.id }, { 'Failed at': letter.failedAt.toISOString() });
}
