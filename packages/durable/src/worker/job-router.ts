import { randomUUID } from 'node:crypto';
import type { HandleDecision, RoutingTable } from '../catalog/routing-table.js';
import type { WorkerRegistration } from '../catalog/worker-registration.js';
import type { ErrorReporter } from '../delivery/delivery.js';
import { groupIdOf, type JobType } from '../messages/job-type.js';
import type { FetchedJob } from '../sql/claim-jobs.js';
import { deadLetterClaimed } from '../sql/create-dead-letters.js';
import { type FanOutPlan, fanOutClaimed } from '../sql/fan-out.js';
import type { Job } from '../sql/jobs.js';
import { type JobRelease, releaseJobs } from '../sql/leases.js';
import { notifyQueue } from '../sql/notify.js';
import { findJobsBehindParked, type JobBehindParked } from '../sql/order-keys.js';
import { completeJobsWithReceipts } from '../sql/receipts.js';
import type { JobStore } from '../storage/job-store.js';
import { toJobOutput } from '../storage/stored-error.js';

/** The moving average of fan-out gives each new message this weight. */
const AVERAGE_WEIGHT = 1 / 20;

/** A job that this worker has claimed, and the one handler of this worker that is to run it. */
export interface ClaimedJob {
  readonly job: Job;
  /** `undefined` for a command, and for an event that has no handlers. */
  readonly handler: string | undefined;
}

interface JobToFanOut extends HandleDecision {
  readonly job: Job;
}

/**
 * Applies the routing table to jobs that have just been fetched. A job for one handler of this
 * worker is kept, to be run. Any other job is fanned out, released for another worker, or made a
 * dead letter.
 */
export class JobRouter {
  /** How many handlers recent messages have had, as a moving average. */
  averageFanOut = 1;
  readonly #createdParkingQueues = new Set<string>();

  constructor(
    private readonly jobStore: JobStore,
    private readonly registration: WorkerRegistration,
    private readonly report: ErrorReporter,
  ) {}

  /**
   * Resolves to at most `freeSlots` jobs to run. If it fails, it releases the jobs, so no attempt
   * is spent.
   */
  async route(jobs: readonly FetchedJob[], freeSlots: number): Promise<ClaimedJob[]> {
    if (jobs.length === 0) return [];
    try {
      const routingTable = await this.registration.routingTableFor(jobs);
      return await this.#route(await this.#dropCommittedJobs(jobs), routingTable, freeSlots);
    } catch (error) {
      const releases = jobs.map((job) => ({ job }));
      await releaseJobs(this.jobStore.connection, releases).catch(this.report);
      throw error;
    }
  }

  async #route(
    jobs: readonly Job[],
    routingTable: RoutingTable,
    freeSlots: number,
  ): Promise<ClaimedJob[]> {
    const toRun: ClaimedJob[] = [];
    const toFanOut: JobToFanOut[] = [];
    const toRelease: JobRelease[] = [];
    const jobsBehindParked = await this.#findJobsBehindParked(jobs);
    for (const job of jobs) {
      const decision = routingTable.decide(job.data);
      const behindParked = jobsBehindParked.find(({ id }) => id === job.id);
      if (decision.action === 'deadLetter') {
        this.report(decision.error);
        await deadLetterClaimed(this.jobStore.connection, job, toJobOutput(decision.error));
      } else if (behindParked) {
        // The job is due no sooner than a retry ahead of it. Otherwise a worker of the previous
        // release, which promotes only what is due, would promote it and park it again and again.
        const delaySeconds = behindParked.delaySeconds ?? undefined;
        toRelease.push({ ...(await this.#toParkingQueue(job, decision.jobType)), delaySeconds });
      } else if (decision.action === 'skip') {
        toRelease.push(await this.#forAnotherWorker(job, decision.jobType, routingTable));
      } else {
        const { jobType, handlers } = decision;
        const [handler] = handlers;
        if (jobType.handler === undefined)
          this.averageFanOut += (handlers.length - this.averageFanOut) * AVERAGE_WEIGHT;
        // A message with one handler needs no fan-out. Its own job serves as that handler's job.
        if (handlers.length === 1 && routingTable.isSupportedHere({ ...jobType, handler }))
          toRun.push({ job, handler });
        else toFanOut.push({ ...decision, job });
      }
    }
    if (toFanOut.length > 0)
      toRun.push(...(await this.#fanOut(toFanOut, routingTable, freeSlots - toRun.length)));
    // This comes last and cannot throw, so that `route` never releases these jobs a second time. By
    // then another worker might have claimed them, with the same retry count.
    if (toRelease.length > 0) await this.#release(toRelease).catch(this.report);
    return toRun;
  }

  /**
   * An earlier attempt's transaction may have committed, and its worker crashed before it could
   * complete the job. It then left a receipt: see `JobLease.completeWithCommit`.
   */
  async #dropCommittedJobs(jobs: readonly Job[]): Promise<readonly Job[]> {
    const retriedIds = jobs.filter(({ retryCount }) => retryCount > 0).map(({ id }) => id);
    if (retriedIds.length === 0) return jobs;
    const completedIds = await completeJobsWithReceipts(this.jobStore.connection, retriedIds);
    return jobs.filter(({ id }) => !completedIds.includes(id));
  }

  /**
   * A handler that has come back must get its parked jobs first. So its newer jobs are parked
   * behind them.
   */
  async #findJobsBehindParked(jobs: readonly Job[]): Promise<JobBehindParked[]> {
    const { connection } = this.jobStore;
    const ordered = jobs.flatMap((job) => {
      const { handler } = Object(job.data);
      return job.orderKeyHash && typeof handler === 'string'
        ? { job, parkingQueue: connection.queues.parkingQueueFor(handler) }
        : [];
    });
    return ordered.length > 0 ? findJobsBehindParked(connection, ordered) : [];
  }

  /**
   * If the other worker is not running, the job is parked, so that fetches need not read past it
   * meanwhile.
   */
  async #forAnotherWorker(
    job: Job,
    jobType: JobType,
    routingTable: RoutingTable,
  ): Promise<JobRelease> {
    const groupId = groupIdOf(jobType);
    if (job.orderKeyHash === null)
      return { job, groupId, isParkedInPlace: !routingTable.hasRunningWorker(jobType) };
    return routingTable.shouldParkOrdered(jobType)
      ? this.#toParkingQueue(job, jobType)
      : { job, groupId };
  }

  async #toParkingQueue(job: Job, jobType: JobType): Promise<JobRelease> {
    const parkingQueue = this.jobStore.connection.queues.parkingQueueFor(jobType.handler as string);
    if (!this.#createdParkingQueues.has(parkingQueue))
      await this.jobStore.ensureQueue(parkingQueue);
    this.#createdParkingQueues.add(parkingQueue);
    return { job, groupId: groupIdOf(jobType), parkingQueue };
  }

  async #release(releases: readonly JobRelease[]): Promise<void> {
    const { connection } = this.jobStore;
    await releaseJobs(connection, releases);
    const notParked = releases.find((release) => !release.isParkedInPlace && !release.parkingQueue);
    if (notParked) await notifyQueue(connection, notParked.job.name);
  }

  /**
   * Replaces each job with one for each of its handlers. It claims as many of those as this worker
   * can start.
   */
  async #fanOut(
    toFanOut: readonly JobToFanOut[],
    routingTable: RoutingTable,
    freeSlots: number,
  ): Promise<ClaimedJob[]> {
    const plan: FanOutPlan = {};
    let claimedCount = 0;
    let isAnyUnclaimed = false;
    for (const { job, jobType, handlers } of toFanOut) {
      plan[job.id] = handlers.map((handler) => {
        const handlerJobType = { ...jobType, handler };
        // Promotion has usually fanned an ordered event out already. It gets here if it had no
        // handlers then, and has gained some since. Its handlers then run in no particular order,
        // though still before the key's next message. Their jobs are never claimed here, because
        // only a fetch runs a key's jobs one at a time.
        const isClaimed =
          job.orderKeyHash === null &&
          routingTable.isSupportedHere(handlerJobType) &&
          claimedCount < freeSlots;
        if (isClaimed) claimedCount++;
        else isAnyUnclaimed = true;
        return { id: randomUUID(), handler, groupId: groupIdOf(handlerJobType), isClaimed };
      });
    }

    const { connection } = this.jobStore;
    const jobs = toFanOut.map(({ job }) => job);
    const { replacedIds, ...queueSettings } = await fanOutClaimed(connection, jobs, plan);
    if (isAnyUnclaimed) await notifyQueue(connection, jobs[0]?.name as string).catch(this.report);

    const replaced = new Set(replacedIds);
    return jobs
      .filter((original) => replaced.has(original.id))
      .flatMap((original) =>
        (plan[original.id] ?? [])
          .filter(({ isClaimed }) => isClaimed)
          .map(({ id, handler }) => ({
            job: {
              ...original,
              ...queueSettings,
              id,
              data: { ...(original.data as object), handler },
              retryCount: 0,
              wasPreviousWorkerLost: false,
            },
            handler,
          })),
      );
  }
}
