import { readSagaCounts } from '../operations/status.js';
import type { SagaInstance, SagaStatus } from '../sagas/contracts.js';
import {
  ALL_STATUSES,
  abortInstance,
  filterByStatus,
  findInstances,
  purgeInstances,
  requireKey,
} from '../sagas/instances.js';
import { readStoredState } from '../sagas/state.js';
import type { QueueConnection } from '../sql/connection.js';
import type { InstanceRow } from '../sql/saga-instances.js';
import { hasSagaTable } from '../sql/saga-table.js';
import type { CliCommand } from './command.js';
import { firstLine } from './failure-details.js';
import { safeJson } from './safe-text.js';
import { sagaTable } from './status.js';
import { CommandError, details, pluralize, table } from './terminal.js';
import { numberOf, secondsOf, UsageError } from './usage.js';

export const sagas: CliCommand = {
  options: ['status', 'limit', 'after'],
  maxArgs: 2,
  run: ({ args: [saga, key], options: { status, after, limit = '100' }, connect, terminal }) =>
    connect(async ({ connection }) => {
      if (saga === undefined) {
        const counts = await readSagaCounts(connection);
        const isEmpty = Object.keys(counts).length === 0;
        return terminal.print(counts, () => (isEmpty ? 'No saga instances.' : sagaTable(counts)));
      }
      await requireSaga(connection, saga);
      if (key !== undefined) {
        const instance = await requireInstance(connection, saga, key);
        return terminal.print(instance, () => instanceDetails(instance));
      }
      const page = { status: status as SagaStatus | undefined, after, limit: numberOf(limit) };
      const filter = status ? filterByStatus(saga, page) : { saga, statuses: ALL_STATUSES };
      const instances = await findInstances(connection, filter, page, storedState);
      terminal.print(instances, () =>
        instances[0] ? instanceTable(instances) : 'No such instances.',
      );
      if (instances.length === page.limit)
        terminal.note(`For more, add --after ${instances.at(-1)?.key}`);
    }),
};

export const purge: CliCommand = {
  options: ['status', 'older-than'],
  maxArgs: 2,
  async run({ args: [saga, key], options, connect, terminal }) {
    const { status = 'completed', 'older-than': age } = options;
    if (saga === undefined) throw new UsageError('Say which saga to purge.');
    if (status !== 'completed' && status !== 'unstarted') {
      throw new UsageError(
        '--status must be completed or unstarted. A running instance is never purged.',
      );
    }
    const olderThanSeconds = age === undefined ? 0 : secondsOf(age);
    const purged = await connect(async (queue) => {
      await requireSaga(queue.connection, saga);
      const which =
        key === undefined ? `all ${status} instances` : `the ${status} instance "${key}"`;
      await terminal.confirm(
        `delete ${which} of "${saga}"${age ? ` unchanged for ${age}` : ''}, for good`,
      );
      const onProgress = (count: number) => terminal.note(`${count} purged`);
      return purgeInstances(queue, saga, { status, olderThanSeconds, key }, onProgress);
    });
    terminal.print({ purged }, () => `${pluralize(purged, 'instance')} purged.`);
  },
};

export const abort: CliCommand = {
  options: [],
  maxArgs: 2,
  async run({ args: [saga, key], connect, terminal }) {
    if (saga === undefined || key === undefined)
      throw new UsageError('Say which saga, and the key of the instance to abort.');
    await connect(async (queue) => {
      await requireSaga(queue.connection, saga);
      const { status } = await requireInstance(queue.connection, saga, key);
      const instance = `instance "${key}" of "${saga}"`;
      if (status !== 'running')
        throw new CommandError(`The ${instance} is ${status}. Only a running one can be aborted.`);
      await terminal.confirm(`complete the ${instance} for good, and clear its timeouts`);
      if (!(await abortInstance(queue, saga, key)))
        throw new CommandError(`The ${instance} has completed meanwhile.`);
    });
    terminal.print({ aborted: 1 }, () => '1 instance aborted.');
  },
};

async function requireInstance(
  connection: QueueConnection,
  saga: string,
  key: string,
): Promise<SagaInstance> {
  const filter = { saga, statuses: ALL_STATUSES, key: requireKey(key) };
  const [instance] = await findInstances(connection, filter, {}, storedState);
  if (!instance) throw new CommandError(`The saga "${saga}" has no instance "${key}".`);
  return instance;
}

async function requireSaga(connection: QueueConnection, saga: string): Promise<void> {
  const names = Object.keys(await readSagaCounts(connection));
  if (names.includes(saga)) return;
  // The counts leave out a saga whose every start has failed, since it has no row.
  if (await hasSagaTable(connection)) {
    const filter = { saga, statuses: ['unstarted'] };
    if ((await findInstances(connection, filter, { limit: 1 }, storedState)).length > 0) return;
  }
  throw new CommandError(
    `The saga "${saga}" has no instances. These have: ${names.join(', ') || '(none)'}.`,
  );
}

/** An instance as the command line shows it. The version is left out while it is the first. */
type ShownInstance = SagaInstance & { readonly stateVersion?: number };

/** The command line lacks the application's upcasters and storables. */
function storedState(row: InstanceRow): Pick<ShownInstance, 'state' | 'stateVersion'> {
  return { state: readStoredState(row), ...(row.version > 1 && { stateVersion: row.version }) };
}

function instanceTable(instances: readonly SagaInstance[]): string {
  const header = ['KEY', 'STATUS', 'UPDATED', 'NEXT TIMEOUT', 'EARLY EVENTS', 'IGNORED EVENTS'];
  const hasLetters = instances.some(({ deadLetters }) => deadLetters);
  return table(
    hasLetters ? [...header, 'DEAD LETTERS'] : header,
    instances.map(({ timeouts: [next], deadLetters = [], ...instance }) => [
      instance.key,
      instance.status,
      instance.updatedAt.toISOString(),
      next && `${next.name} at ${next.dueAt.toISOString()}`,
      instance.earlyEvents.length,
      instance.ignoredEvents,
      ...(hasLetters ? [deadLetters.length] : []),
    ]),
  );
}

function instanceDetails({ state, timeouts, earlyEvents, ...instance }: ShownInstance): string {
  const due = timeouts.map(({ name, dueAt }) => [name, dueAt.toISOString()]);
  const early = earlyEvents.map(({ name, messageId }) => [name, messageId]);
  const letters = (instance.deadLetters ?? []).map(({ id, name, failedAt, error }) => [
    id,
    name,
    failedAt.toISOString(),
    firstLine(error),
  ]);
  return [
    details({
      Key: instance.key,
      Status: instance.status,
      Created: instance.createdAt.toISOString(),
      Updated: instance.updatedAt.toISOString(),
      'Ignored events': instance.ignoredEvents,
      ...(instance.stateVersion && { 'State version': instance.stateVersion }),
    }),
    state !== null && `State: ${safeJson(state)}`,
    due.length > 0 && table(['TIMEOUT', 'DUE'], due),
    early.length > 0 && table(['EARLY EVENT', 'MESSAGE ID'], early),
    letters.length > 0 && table(['DEAD LETTER', 'NAME', 'FAILED', 'ERROR'], letters),
  ]
    .filter(Boolean)
    .join('\n\n');
}
