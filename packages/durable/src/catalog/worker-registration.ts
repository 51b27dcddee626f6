import { MediatorError } from '@mediant/core';
import { isEnvelope } from '../messages/envelope.js';
import { groupIdOf, type JobType, parseGroupId } from '../messages/job-type.js';
import { addCatalogEntries, readCatalogRevision, setRunningFor } from '../sql/catalog.js';
import type { FetchedJob } from '../sql/claim-jobs.js';
import type { QueueConnection } from '../sql/connection.js';
import { countWaitingJobs } from '../sql/job-counts.js';
import { Catalog, describeTarget, loadCatalog } from './catalog.js';
import { knownEntry } from './entries.js';
import { RoutingTable, type WorkerCapabilities } from './routing-table.js';

/** A shorter absence of a worker is probably a restart, and is not worth a warning. */
const WARN_AFTER_ABSENT_SECONDS = 60;

/**
 * Keeps one worker's job types in the catalog, and keeps its routing table up to date. The catalog
 * has no row for each worker: all the workers that support a job type share that type's entry.
 */
export class WorkerRegistration {
  /** The names of this worker's event handlers. */
  readonly handlerNames: string[];
  /**
   * The latest table, which may be out of date. That is good enough for choosing which groups a
   * fetch skips. To decide about a job, call `routingTableFor` or `currentRoutingTable`.
   */
  cachedRoutingTable: RoutingTable;
  readonly #capabilities: WorkerCapabilities;
  readonly #entries: string[];

  constructor(
    private readonly connection: QueueConnection,
    private readonly jobTypes: readonly JobType[],
    messageNames: Iterable<string>,
    /** How often {@link refresh} is called. */
    private readonly refreshIntervalSeconds: number,
  ) {
    this.handlerNames = [...new Set(jobTypes.flatMap(({ handler }) => handler ?? []))];
    this.#capabilities = {
      positionByGroupId: new Map(jobTypes.map((jobType, index) => [groupIdOf(jobType), index])),
      messageNames: new Set(messageNames),
    };
    this.#entries = jobTypes.map(knownEntry);
    this.cachedRoutingTable = new RoutingTable(new Catalog('', []), this.#capabilities);
  }

  /**
   * Once this has resolved, every event that any worker fans out gets a job for this worker's
   * handlers.
   */
  async register(): Promise<void> {
    await addCatalogEntries(this.connection, this.#entries);
    await this.refresh();
  }

  /**
   * Records that this worker is still running, and reloads the catalog. The write is skipped for an
   * entry that another worker has just refreshed, so that many replicas do not all update the same
   * rows.
   */
  async refresh(): Promise<void> {
    // This outlasts one missed refresh and a slow statement. After it, other workers start to park
    // our jobs.
    const enoughSeconds = 2 * this.refreshIntervalSeconds + 3;
    await setRunningFor(
      this.connection,
      this.#entries,
      enoughSeconds + this.refreshIntervalSeconds,
      {
        unlessBetween: [enoughSeconds, Infinity],
      },
    );
    await this.#reload(this.connection);
  }

  /**
   * Records that this worker is stopping. Its entries still count as running for a moment, which
   * gives another worker that shares them time to refresh them.
   */
  deregister(): Promise<void> {
    const seconds = 1.5 * this.refreshIntervalSeconds;
    return setRunningFor(this.connection, this.#entries, seconds, {
      unlessBetween: [-Infinity, seconds],
    });
  }

  /**
   * Resolves to a table that is at least as new as these jobs. It reloads the catalog if its
   * revision has changed, and also before we believe that a job has no running worker, since one
   * may just have started.
   */
  async routingTableFor(jobs: readonly FetchedJob[]): Promise<RoutingTable> {
    const table = this.cachedRoutingTable;
    const needsReload = ({ data, catalogRevision }: FetchedJob) =>
      catalogRevision !== table.catalog.revision ||
      (isEnvelope(data) && !table.hasRunningWorker(data));
    return jobs.some(needsReload) ? this.#reload(this.connection) : table;
  }

  /** Resolves to a table that is at least as new as any job that has been read before this call. */
  async currentRoutingTable(connection: QueueConnection): Promise<RoutingTable> {
    const revision = await readCatalogRevision(connection);
    const table = this.cachedRoutingTable;
    return revision === table.catalog.revision ? table : this.#reload(connection);
  }

  /**
   * Returns a warning for each of this worker's job types that is retired, and so will get no jobs.
   */
  retirementWarnings(): MediatorError[] {
    return this.jobTypes
      .filter((jobType) => this.cachedRoutingTable.catalog.isRetired(jobType))
      .map(
        (jobType) =>
          new MediatorError(
            'RETIRED',
            `${describeTarget(jobType)} is retired, so this worker does not deliver it. Remove it, or call reinstate().`,
          ),
      );
  }

  /**
   * Resolves to a warning for each job type that has waiting jobs, and has had no worker for a
   * while.
   */
  async absenceWarnings(): Promise<MediatorError[]> {
    const { catalog } = this.cachedRoutingTable;
    const absent = catalog
      .jobTypes()
      .filter((jobType) => catalog.absentSeconds(jobType) > WARN_AFTER_ABSENT_SECONDS);
    if (absent.length === 0) return [];
    return (await countWaitingJobs(this.connection, absent.map(groupIdOf))).map(
      ({ groupId, count }) =>
        new MediatorError(
          'AWAITING_WORKER',
          `${describeTarget(parseGroupId(groupId))} has ${count} waiting, and no running worker has it. Start one that does, or call retire().`,
        ),
    );
  }

  async #reload(connection: QueueConnection): Promise<RoutingTable> {
    this.cachedRoutingTable = new RoutingTable(await loadCatalog(connection), this.#capabilities);
    return this.cachedRoutingTable;
  }
}
