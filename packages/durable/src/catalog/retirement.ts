import { MediatorError } from '@mediant/core';
import { requireOption } from '../checks.js';
import { groupIdOf, type JobType } from '../messages/job-type.js';
import { addCatalogEntries, removeCatalogEntries } from '../sql/catalog.js';
import { inTransaction, type OpenQueue, type QueueConnection } from '../sql/connection.js';
import { deadLetterGroups } from '../sql/create-dead-letters.js';
import { toJobOutput } from '../storage/stored-error.js';
import { type Catalog, loadCatalog, retiredError } from './catalog.js';
import { type RetirementTarget, retiredEntry } from './entries.js';
import { listKnownNames } from './known-names.js';

/**
 * What to retire, by its stored name: a message, one of its versions, or an event handler. A
 * `handler` without a `message` retires the handlers of that name for every event.
 */
export type Retirement =
  | { readonly message: string; readonly version?: number; readonly handler?: never }
  | { readonly handler: string; readonly message?: string; readonly version?: never };

/**
 * Records the retirement, and turns the jobs that it strands into dead letters. Resolves to how
 * many.
 *
 * Both happen in one transaction. A worker that saw the retirement sooner could fan a waiting event
 * out to no jobs, and that event would never become a dead letter.
 */
export function retire(queue: OpenQueue, retirement: Retirement): Promise<number> {
  return inTransaction(queue, (transaction) => applyRetirement(transaction, retirement));
}

async function applyRetirement(
  connection: QueueConnection,
  retirement: Retirement,
): Promise<number> {
  const targets = findTargets(retirement, await loadCatalog(connection));
  await addCatalogEntries(connection, targets.map(retiredEntry));

  const catalog = await loadCatalog(connection);
  // If an event's last handler is retired, the waiting events that were not fanned out yet become
  // dead letters too. Otherwise they would be fanned out to no jobs, and vanish without a trace.
  const isStranded = (jobType: JobType) =>
    catalog.isRetired(jobType) || catalog.hasOnlyRetiredHandlers(jobType.name);
  let count = 0;
  for (const target of targets) {
    const groupIds = catalog
      .jobTypes()
      .filter((jobType) => jobType.name === target.name && isStranded(jobType))
      .map(groupIdOf);
    const output = toJobOutput(retiredError(target));
    count += await deadLetterGroups(connection, groupIds, output, target.handler);
  }
  return count;
}

/** Undoes a retirement, and resolves to whether there was one. */
export async function reinstate(
  connection: QueueConnection,
  retirement: Retirement,
): Promise<boolean> {
  const targets = findTargets(retirement, await loadCatalog(connection));
  return (await removeCatalogEntries(connection, targets.map(retiredEntry))) > 0;
}

/** Returns one target for each message that the retirement matches, and throws if there is none. */
function findTargets(retirement: Retirement, catalog: Catalog): RetirementTarget[] {
  const { message, version, handler, ...others } = Object(retirement);
  requireOption(
    Object.keys(others).length === 0 &&
      (handler === undefined ? message !== undefined : version === undefined),
    'retirement',
    '{ message }, { message, version }, { message, handler } or { handler }',
  );
  const names = catalog
    .jobTypes()
    .filter((jobType) => (message ?? jobType.name) === jobType.name)
    .filter((jobType) => (version ?? jobType.version) === jobType.version)
    .filter((jobType) => jobType.handler === handler)
    .map(({ name }) => name);
  if (names.length > 0) return [...new Set(names)].map((name) => ({ name, version, handler }));
  throw new MediatorError(
    'INVALID_OPTION',
    `No worker of this queue has ever had ${JSON.stringify(retirement)}. Give the names that are stored. ${listKnownNames(catalog.jobTypes(), { name: message, handler })}`,
  );
}
