// This folder lets workers with different code share one queue, as they do during a deploy.
//
// The catalog is a list in the database of every job type that any worker has ever supported, and
// of those that are retired. `Catalog`, below, is a snapshot of it, and `entries.ts` is its stored
// form. Each worker has a `WorkerRegistration`, which adds its job types and regularly records that
// it is still running. From a snapshot, the worker builds a `RoutingTable`, which says for any job
// whether to handle it, skip it for another worker, or make it a dead letter. `retirement.ts` is
// how users stop waiting for code that is gone.
import { MediatorError } from '@mediant/core';
import type { JobType } from '../messages/job-type.js';
import { type CatalogRow, readCatalog } from '../sql/catalog.js';
import type { QueueConnection } from '../sql/connection.js';
import { knownEntry, parseKnownEntry, type RetirementTarget, retiredEntry } from './entries.js';

interface KnownMessage {
  readonly versions: Set<number>;
  readonly handlers: Set<string>;
}

export async function loadCatalog(connection: QueueConnection): Promise<Catalog> {
  const { revision, rows } = await readCatalog(connection);
  return new Catalog(revision, rows);
}

/**
 * A snapshot of the catalog: which job types are known, which are retired, and which have a running
 * worker.
 */
export class Catalog {
  readonly #absentSecondsByEntry: ReadonlyMap<string, number>;
  readonly #messages = new Map<string, KnownMessage>();

  constructor(
    /**
     * Changes whenever an entry is added or removed, so it tells whether a snapshot is out of date.
     */
    readonly revision: string,
    rows: readonly CatalogRow[],
  ) {
    this.#absentSecondsByEntry = new Map(rows.map((row) => [row.entry, row.absentSeconds]));
    const known = rows.flatMap(({ entry }) => parseKnownEntry(entry) ?? []);
    for (const { name, version, handler } of known) {
      const message = this.#messages.get(name) ?? { versions: new Set(), handlers: new Set() };
      this.#messages.set(name, message);
      message.versions.add(version);
      if (handler !== undefined) message.handlers.add(handler);
    }
  }

  /**
   * Every job type that a waiting job can have. That is every known version of a message with every
   * known handler of it, even where no single worker has had both.
   */
  jobTypes(): JobType[] {
    return [...this.#messages].flatMap(([name, { versions, handlers }]) =>
      [...versions].flatMap((version) =>
        [undefined, ...handlers].map((handler) => ({ name, version, handler })),
      ),
    );
  }

  /** The handlers that an event must reach, whether or not a worker that has them is running. */
  handlersOf(name: string): string[] {
    return [...(this.#messages.get(name)?.handlers ?? [])].filter(
      (handler) => !this.#absentSecondsByEntry.has(retiredEntry({ name, handler })),
    );
  }

  hasOnlyRetiredHandlers(name: string): boolean {
    return Boolean(this.#messages.get(name)?.handlers.size) && this.handlersOf(name).length === 0;
  }

  hasRunningWorker(jobType: JobType): boolean {
    return this.absentSeconds(jobType) < 0;
  }

  /** For how long no running worker has supported this job type. It is negative while one does. */
  absentSeconds(jobType: JobType): number {
    return this.#absentSecondsByEntry.get(knownEntry(jobType)) ?? Infinity;
  }

  isRetired({ name, version, handler }: JobType): boolean {
    return [{ name }, { name, version }, { name, handler }].some((target) =>
      this.#absentSecondsByEntry.has(retiredEntry(target)),
    );
  }

  /**
   * If a job of this type is retired, or no worker has ever supported it, returns an error that
   * says so.
   */
  whyUndeliverable(jobType: JobType): MediatorError | undefined {
    const { name, version, handler } = jobType;
    const message = this.#messages.get(name);
    if (this.isRetired(jobType)) return retiredError(jobType);
    if (!message) {
      return new MediatorError(
        'UNKNOWN_MESSAGE',
        `No worker has ever had the message "${name}". Start one with a handler for it, or that lists it in "messages", then replay the dead letter.`,
      );
    }
    if (!message.versions.has(version)) {
      const isNewer = version > Math.max(...message.versions);
      return new MediatorError(
        'UNKNOWN_VERSION',
        `${name} was stored at version ${version}, which no worker has ever had. ${isNewer ? 'Deploy the newer worker' : `Add an upcaster for version ${version}`}, then replay it.`,
      );
    }
    const isKnown = handler === undefined || message.handlers.has(handler);
    return isKnown ? undefined : unknownHandlerError(name, handler);
  }
}

export function retiredError(target: RetirementTarget): MediatorError {
  return new MediatorError(
    'RETIRED',
    `${describeTarget(target)} can no longer be delivered, because of a retirement. Discard this dead letter, or reinstate and replay it.`,
  );
}

export function unknownHandlerError(name: string, handler: string | undefined): MediatorError {
  return new MediatorError(
    'UNKNOWN_HANDLER',
    `There is no handler${handler ? ` "${handler}"` : ''} for "${name}". Register it, then replay the dead letter.`,
  );
}

/** Names a job type or a retirement's target at the start of a sentence. */
export function describeTarget({ name, version, handler }: RetirementTarget): string {
  return `${handler ? `Handler "${handler}" of` : 'Message'} "${name}"${version ? ` (version ${version})` : ''}`;
}
