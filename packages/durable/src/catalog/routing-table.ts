import type { MediatorError } from '@mediant/core';
import { isEnvelope, unknownFormat } from '../messages/envelope.js';
import { groupIdOf, type JobType } from '../messages/job-type.js';
import { type Catalog, unknownHandlerError } from './catalog.js';

/** This worker delivers the job, or fans it out to these handlers. */
export interface HandleDecision {
  readonly action: 'handle';
  readonly jobType: JobType;
  /** `[undefined]` for a command, and for an event that has no handlers. */
  readonly handlers: readonly (string | undefined)[];
}

/** The job is for another worker, which may or may not be running. */
export interface SkipDecision {
  readonly action: 'skip';
  readonly jobType: JobType;
}

/** No worker can deliver the job. */
export interface DeadLetterDecision {
  readonly action: 'deadLetter';
  readonly error: MediatorError;
}

export type RoutingDecision = HandleDecision | SkipDecision | DeadLetterDecision;

/** What one worker's own code supports. */
export interface WorkerCapabilities {
  /**
   * The group ids of its job types. Their positions give the order in which an event's handlers
   * run.
   */
  readonly positionByGroupId: ReadonlyMap<string, number>;
  /** The stored names of all the messages that it has a class for, even without a handler. */
  readonly messageNames: ReadonlySet<string>;
}

/** Decides what one worker does with each type of job, from one snapshot of the catalog. */
export class RoutingTable {
  /**
   * The groups that this worker takes, whether to deliver their jobs or to make them dead letters.
   */
  readonly ownGroupIds: readonly string[];
  /** The skipped groups that another worker, which is running, will take. */
  readonly otherWorkersGroupIds: readonly string[];
  /** The skipped groups whose ordered jobs go to a parking queue. See {@link shouldParkOrdered}. */
  readonly parkedOrderedGroupIds: readonly string[];
  /**
   * The other skipped groups. Their ordered jobs stay in the ready queue, and hold up their keys.
   */
  readonly keyHoldingGroupIds: readonly string[];

  constructor(
    readonly catalog: Catalog,
    private readonly capabilities: WorkerCapabilities,
  ) {
    const jobTypes = catalog.jobTypes();
    const isSkipped = (jobType: JobType) => this.decideByType(jobType).action === 'skip';
    const skipped = jobTypes.filter(isSkipped);
    this.ownGroupIds = jobTypes.filter((type) => !isSkipped(type)).map(groupIdOf);
    this.otherWorkersGroupIds = skipped
      .filter((type) => this.hasRunningWorker(type))
      .map(groupIdOf);
    this.parkedOrderedGroupIds = skipped
      .filter((type) => this.shouldParkOrdered(type))
      .map(groupIdOf);
    this.keyHoldingGroupIds = skipped
      .filter((type) => !this.shouldParkOrdered(type))
      .map(groupIdOf);
  }

  /** Decides about a job from its `data`, which may not be an envelope at all. */
  decide(data: unknown): RoutingDecision {
    if (!isEnvelope(data)) return { action: 'deadLetter', error: unknownFormat() };
    return this.decideByType({ name: data.name, version: data.version, handler: data.handler });
  }

  isSupportedHere(jobType: JobType): boolean {
    return this.capabilities.positionByGroupId.has(groupIdOf(jobType));
  }

  /** Whether this worker, or another that is running, supports the job type. */
  hasRunningWorker(jobType: JobType): boolean {
    return this.isSupportedHere(jobType) || this.catalog.hasRunningWorker(jobType);
  }

  /**
   * An ordered job is parked when a running worker has its message, but none has its handler. The
   * key's other handlers then go on without it. If no running worker has the message or its
   * version, the job is not parked, and the whole key waits.
   */
  shouldParkOrdered(jobType: JobType): boolean {
    return (
      !this.hasRunningWorker(jobType) && this.hasRunningWorker({ ...jobType, handler: undefined })
    );
  }

  decideByType(jobType: JobType): RoutingDecision {
    const { name, handler } = jobType;
    const error = this.catalog.whyUndeliverable(jobType);
    // If this worker has the message's class, it is more helpful to say that the handler is
    // missing.
    if (error?.code === 'UNKNOWN_MESSAGE' && this.capabilities.messageNames.has(name))
      return { action: 'deadLetter', error: unknownHandlerError(name, handler) };
    if (error) return { action: 'deadLetter', error };
    if (this.isSupportedHere(jobType))
      return { action: 'handle', jobType, handlers: this.#handlersFor(jobType) };
    // An event whose handlers are all retired needs no code. Any worker can fan it out to no jobs.
    if (this.catalog.hasOnlyRetiredHandlers(name))
      return { action: 'handle', jobType, handlers: [] };
    return { action: 'skip', jobType };
  }

  /**
   * This worker's handlers come first, in their own order, and then those that only other workers
   * have.
   */
  #handlersFor(jobType: JobType): (string | undefined)[] {
    if (jobType.handler !== undefined) return [jobType.handler];
    const { positionByGroupId } = this.capabilities;
    const positionOf = (handler: string) =>
      positionByGroupId.get(groupIdOf({ ...jobType, handler })) ?? positionByGroupId.size;
    const handlers = this.catalog
      .handlersOf(jobType.name)
      .sort((a, b) => positionOf(a) - positionOf(b));
    return handlers.length > 0 ? handlers : [undefined];
  }
}
