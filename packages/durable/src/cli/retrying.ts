import { requireWholeNumbers } from '../checks.js';
import { findRetryingJobs, type RetryingJobRow } from '../sql/retrying-jobs.js';
import { summarizeMessage } from '../storage/message-summary.js';
import { fromJobOutput } from '../storage/stored-error.js';
import { Codec } from '../values/codec.js';
import type { CliCommand } from './command.js';
import { failureDetails, firstLine } from './failure-details.js';
import { requireIdPrefix, requireUnambiguous } from './id-prefixes.js';
import { requireKnownNames } from './known-names.js';
import { CommandError, table } from './terminal.js';
import { numberOf } from './usage.js';

type Retry = ReturnType<typeof toRetry>;

export const retrying: CliCommand = {
  options: ['name', 'handler', 'limit'],
  maxArgs: 1,
  async run({ args, options: { name, handler, limit: given = '100' }, connect, terminal }) {
    const [prefix] = args.map((id) => requireIdPrefix(id, "messages' ids"));
    const limit = numberOf(given) as number;
    requireWholeNumbers({ limit }, 1, 100_000);

    // One row beyond the limit tells whether there are more.
    const rows = await connect(async ({ connection }) => {
      const filter = { name, handler, messageIdPrefix: prefix };
      const found = await findRetryingJobs(connection, filter, limit + 1);
      if (found.length === 0) await requireKnownNames(connection, filter);
      return found;
    });
    const found = rows.map(toRetry);
    const messageIds = found.flatMap(({ messageId }) => messageId ?? []);
    if (prefix && !requireUnambiguous(prefix, messageIds)) {
      throw new CommandError(
        `No message ${prefix} is being retried. If it has failed for good, "dead" lists it.`,
      );
    }

    const retries = found.slice(0, limit);
    terminal.print(retries, () => {
      if (prefix) return retries.map(retryDetails).join('\n\n');
      return retries.length > 0 ? retryTable(retries) : 'Nothing is being retried.';
    });
    if (found.length > limit)
      terminal.note('There are more. Raise --limit, or add --name or --handler.');
  },
};

function toRetry({
  data,
  handler,
  instance,
  output,
  attempts,
  status,
  startAfter,
}: RetryingJobRow) {
  return {
    ...summarizeMessage(data, new Codec([])),
    handler: handler ?? undefined,
    ...(instance && { saga: instance.saga, sagaKey: instance.key }),
    error: fromJobOutput(output).error,
    attempts,
    status,
    nextAttemptAt: startAfter,
  };
}

function retryTable(retries: readonly Retry[]): string {
  return table(
    ['MESSAGE ID', 'MESSAGE', 'HANDLER', 'ATTEMPTS', 'NEXT ATTEMPT', 'ERROR'],
    retries.map((retry) => [
      retry.messageId,
      retry.name,
      retry.handler,
      retry.attempts,
      nextAttemptOf(retry),
      firstLine(retry.error),
    ]),
  );
}

function retryDetails(retry: Retry): string {
  const instance = retry.saga === undefined ? {} : { Saga: retry.saga, Instance: retry.sagaKey };
  return failureDetails(retry, instance, { 'Next attempt': nextAttemptOf(retry) });
}

function nextAttemptOf({ status, nextAttemptAt }: Retry): string {
  if (status === 'active') return 'running';
  return `${status === 'waiting' ? 'due since ' : ''}${nextAttemptAt.toISOString()}`;
}
