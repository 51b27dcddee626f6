import { type DurableStatus, type JobCounts, readStatus } from '../operations/status.js';
import type { CliCommand } from './command.js';
import { duration, table } from './terminal.js';

export const status: CliCommand = {
  options: [],
  maxArgs: 0,
  async run({ connect, terminal }) {
    const found = await connect(({ connection }) => readStatus(connection));
    terminal.print(found, () => sectionsOf(found).join('\n\n'));
  },
};

function sectionsOf({
  byName,
  awaitingWorker,
  postponed,
  schedules,
  sagas,
  ...total
}: DurableStatus): string[] {
  // Scripts may read the columns by position, so a new column goes last.
  const row = ([name, counts]: [string, JobCounts]) => [
    name || '(unreadable)',
    counts.waiting,
    counts.delayed,
    counts.active,
    counts.dead,
    counts.waiting > 0 ? duration(counts.oldestWaitSeconds) : null,
    counts.retrying,
  ];
  const sections = [
    table(
      ['MESSAGE', 'WAITING', 'DELAYED', 'ACTIVE', 'DEAD', 'OLDEST WAIT', 'RETRYING'],
      [...Object.entries(byName).map(row), row(['(all)', total])],
    ),
  ];
  if (awaitingWorker.length > 0) {
    const rows = awaitingWorker.map(({ name, version, handler, waiting, oldestWaitSeconds }) => [
      name,
      version,
      handler,
      waiting,
      duration(oldestWaitSeconds),
    ]);
    sections.push(
      `No running worker has these. Start one that does, or retire them.\n${table(['MESSAGE', 'VERSION', 'HANDLER', 'WAITING', 'OLDEST WAIT'], rows)}`,
    );
  }
  if (schedules.length > 0) {
    const rows = schedules.map((each) => [
      each.name,
      each.cron,
      each.timeZone,
      each.message,
      each.nextAt,
    ]);
    sections.push(table(['SCHEDULE', 'CRON', 'ZONE', 'MESSAGE', 'NEXT'], rows));
  }
  if (Object.keys(sagas).length > 0) sections.push(sagaTable(sagas));
  if (postponed) {
    sections.push(
      `These are for saga instances with newer state. Start a worker with the newer saga.\n${table(['MESSAGE', 'POSTPONED'], Object.entries(postponed))}`,
    );
  }
  return sections;
}

export function sagaTable(sagas: DurableStatus['sagas']): string {
  return table(
    ['SAGA', 'RUNNING', 'COMPLETED', 'UNSTARTED', 'IGNORED EVENTS'],
    Object.entries(sagas).map(([name, { running, completed, unstarted, ignoredEvents }]) => [
      name,
      running,
      completed,
      unstarted,
      ignoredEvents,
    ]),
  );
}
