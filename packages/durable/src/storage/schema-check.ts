// Decides whether we may use a pg-boss schema, which the application's own pg-boss may be using
// too. Durable mediators and the command line apply the same rules.
import { MediatorError } from '@mediant/core';
import { type QueueConnection, queueNames } from '../sql/connection.js';
import { type InstalledSchema, SCHEMA_VERSION } from '../sql/pg-boss-schema.js';
import { RETENTION_SECONDS } from './create-queues.js';

const MAX_NAMES_IN_MESSAGE = 5;
const USE_OWN_SCHEMA = `Give Mediant a schema of its own, with pgBoss: { schema: 'mediant' }`;

/** Returns the `queue` option of every durable mediator that has used the schema. */
export function mediantQueuesIn({ queues = [] }: InstalledSchema): string[] {
  const names = new Set(queues.map(({ name }) => name));
  return queues.flatMap(({ name, retentionSeconds }) => {
    const base = name.match(/^([^/]+)\/dead$/)?.[1];
    if (base === undefined) return [];
    // A service that is starting for the first time may have created only its dead-letter queue.
    return names.has(queueNames(base).backlog) || retentionSeconds === RETENTION_SECONDS
      ? base
      : [];
  });
}

/** Refuses an older schema, for a caller that may not migrate it. */
export function requireMigrated({ version }: InstalledSchema, schema: string): void {
  if (version >= SCHEMA_VERSION) return;
  throw new MediatorError(
    'MIGRATION_NEEDED',
    `${compareVersions(schema, version)} Migrate it, by starting a durable mediator of this release without "migrate: false", or with pg-boss's getMigrationPlans().`,
  );
}

/** With `migrate: false`, pg-boss itself refuses a newer schema too, but does not say why. */
export function requireExactVersion(installed: InstalledSchema, schema: string): void {
  requireMigrated(installed, schema);
  if (installed.version === SCHEMA_VERSION) return;
  throw new MediatorError(
    'MIGRATION_NEEDED',
    `${compareVersions(schema, installed.version)} pg-boss refuses that with "migrate: false". Upgrade @mediant/durable, or leave that option out: a newer schema is never migrated.`,
  );
}

/** Refusing a newer schema would make it impossible to roll back a deploy that had migrated it. */
export function warnIfNewer(
  { version }: InstalledSchema,
  schema: string,
  warn: (warning: MediatorError) => void,
): void {
  if (version <= SCHEMA_VERSION) return;
  warn(
    new MediatorError(
      'QUEUE_WARNING',
      `${compareVersions(schema, version)} It is used as it is, which is untested. Upgrade @mediant/durable, and keep any newer pg-boss of your own in another schema.`,
    ),
  );
}

function compareVersions(schema: string, version: number): string {
  return `The pg-boss schema "${schema}" is at version ${version}, and this release of Mediant is made for version ${SCHEMA_VERSION}.`;
}

/**
 * Warns if the schema holds the application's own queues. It refuses if we would also have to
 * migrate the schema, unless our queues are in it already: that choice has then been made.
 */
export function checkSharedSchema(
  installed: InstalledSchema,
  { schema, queues }: QueueConnection,
  warn: (warning: MediatorError) => void,
): void {
  const mediantQueues = mediantQueuesIn(installed);
  const isOwn = (name: string) =>
    name.startsWith('__pgboss__') || mediantQueues.some((base) => isQueueOf(base, name));
  const others = installed.queues?.map(({ name }) => name).filter((name) => !isOwn(name));
  if (others?.length === 0) return;

  const finding = `The schema "${schema}" holds another pg-boss's queues${others ? ` (${listOf(others)})` : ''}`;
  if (installed.version < SCHEMA_VERSION && !mediantQueues.includes(queues.unordered)) {
    throw new MediatorError(
      'MIGRATION_NEEDED',
      `${finding}, and is at version ${installed.version}. Mediant would migrate it to ${SCHEMA_VERSION}, after which that pg-boss may no longer start, so nothing was changed. ${USE_OWN_SCHEMA}.`,
    );
  }
  warn(
    new MediatorError(
      'QUEUE_WARNING',
      `${finding}. An upgrade of either that pg-boss or Mediant migrates the schema under the other. ${USE_OWN_SCHEMA}. Messages that are already stored do not move with it.`,
    ),
  );
}

function isQueueOf(base: string, name: string): boolean {
  return Object.values(queueNames(base)).includes(name) || name.startsWith(`${base}/aside/`);
}

function listOf(names: readonly string[]): string {
  const more = names.length - MAX_NAMES_IN_MESSAGE;
  return names.slice(0, MAX_NAMES_IN_MESSAGE).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
