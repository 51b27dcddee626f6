// Statements that read the first jobs of some order keys, so that `BacklogPromoter` can promote
// them. Like those in `promotion.ts`, they must run with the `FORCE_INDEX_SCANS` settings.
import { MAX_INTEGER } from '../checks.js';
import { type QueueConnection, query } from './connection.js';
import { IN_QUEUE, jobsByDueTimeSql } from './due-jobs.js';
import { oldestWaitingTime } from './jobs.js';
import { hasFewDueJobs } from './promotion.js';

/** We first look for a key's due jobs among this many of its oldest jobs. */
const SEARCH_DEPTH = 64;

/** A waiting job that could be promoted. */
export interface Candidate {
  readonly id: string;
  readonly orderKeyHash: string;
  /** The job's envelope, with an empty payload and empty headers to keep the result small. */
  readonly data: unknown;
  /**
   * Whether an open transaction has cancelled the job, so that we cannot know yet if it will stay.
   */
  readonly isBeingCancelled: boolean;
}

/**
 * The keys share `totalJobs` equally, but each gets at least one job and at most `maxJobsPerKey`.
 */
interface Limits {
  readonly totalJobs: number;
  readonly maxJobsPerKey: number;
}

/**
 * The columns of a {@link Candidate}, from a `job` of the queue `$1`. `xmax` is zero for a row that
 * no transaction has touched, which spares most rows the attempt to lock.
 */
const CANDIDATE_COLUMNS = `id, singleton_key AS "orderKeyHash",
  data || '{"payload": "", "headers": ""}' AS data,
  xmax <> 0 AND NOT EXISTS (
    SELECT FROM pgboss.job AS same WHERE same.ctid = job.ctid AND same.name || '' = $1
    FOR UPDATE SKIP LOCKED
  ) AS "isBeingCancelled"`;

/**
 * The time by which a candidate must be due. A message that has no delay is due from the start of
 * its own transaction, which can be later than the start of ours. It must not look delayed, or the
 * next message of its key would overtake it. So we read the clock, and the subquery reads it only
 * once.
 */
const DUE_BY = '(SELECT pgboss.job_now() + (clock_timestamp() - now()))';

/** One key's share of the {@link Limits}, which are `$3` and `$4`. */
const jobsPerKey = (keyCount: string) =>
  `LEAST(GREATEST($3::int / NULLIF(${keyCount}, 0), 1), $4::int)`;

/**
 * Resolves to the first jobs of each of these keys that can be promoted, grouped by key and in
 * order.
 *
 * A delayed message in the backlog is passed over, and no index has only a key's due jobs. So if a
 * key begins with many delayed messages, we search the queue's due jobs for it instead. Only if
 * those are very many too do we read through the key.
 */
export async function findCandidates(
  connection: QueueConnection,
  queue: string,
  orderKeyHashes: readonly string[],
  limits: Limits,
): Promise<Candidate[]> {
  const found = await searchKeys(connection, queue, orderKeyHashes, limits, SEARCH_DEPTH);
  const candidates = found.filter(({ isDelayed }) => !isDelayed);
  const keysWithCandidates = new Set(candidates.map(({ orderKeyHash }) => orderKeyHash));
  const deepKeys = found
    .map(({ orderKeyHash }) => orderKeyHash)
    .filter((key) => !keysWithCandidates.has(key));
  if (deepKeys.length === 0) return candidates;

  const deepCandidates = (await hasFewDueJobs(connection, queue))
    ? await searchDueJobs(connection, queue, deepKeys, limits)
    : await searchKeys(connection, queue, deepKeys, limits, MAX_INTEGER);
  return [...candidates, ...deepCandidates];
}

/**
 * Looks for due jobs among the first `depth` jobs of each promotable key. If a key begins with
 * `depth` delayed jobs, the last of them is returned with `isDelayed`, to show that the search gave
 * up. In a parking queue no job counts as delayed: one that is not due waits for a retry, and
 * nothing may overtake it.
 *
 * A key can be promoted if it has no unfinished job in the ready queue. A worker of the first
 * release had no promotion, and fetches straight from the backlog. It may run beside us during an
 * upgrade (see docs/durable-deploys.md), so a key whose job is running there, or waits for a retry
 * there, cannot be promoted either.
 */
function searchKeys(
  connection: QueueConnection,
  queue: string,
  orderKeyHashes: readonly string[],
  { totalJobs, maxJobsPerKey }: Limits,
  depth: number,
): Promise<(Candidate & { isDelayed: boolean })[]> {
  const { ready, backlog } = connection.queues;
  // `$1` is the queue to promote from, `$5` is the ready queue, and `$6` is the backlog.
  return query(
    connection,
    `WITH promotable AS MATERIALIZED (
       SELECT key FROM unnest($2::text[]) AS key WHERE ${oldestWaitingTime('$5', 'key')} IS NULL
       EXCEPT SELECT singleton_key FROM pgboss.job WHERE name IN ($5, $6) AND state = 'active'
       EXCEPT SELECT singleton_key FROM pgboss.job
         WHERE name = $6 AND state = 'retry' AND start_after > pgboss.job_now()
     )
     SELECT candidate.* FROM promotable, LATERAL (
       SELECT ${CANDIDATE_COLUMNS}, "isDelayed" FROM (
         SELECT ctid, xmax, id, singleton_key, data,
           name = $6 AND start_after > ${DUE_BY} AS "isDelayed",
           row_number() OVER (ORDER BY singleton_key, created_on ROWS UNBOUNDED PRECEDING) AS depth
         FROM pgboss.job
         WHERE name = $1 AND state < 'active' AND singleton_key BETWEEN promotable.key AND promotable.key
         ORDER BY singleton_key, created_on LIMIT $7::int
       ) AS job
       WHERE NOT "isDelayed" OR depth = $7::int
       LIMIT (SELECT ${jobsPerKey('count(*)')} FROM promotable)
     ) AS candidate`,
    [queue, orderKeyHashes, totalJobs, maxJobsPerKey, ready, backlog, depth],
  );
}

/** Reads all the due jobs of the queue. The caller has checked that the keys can be promoted. */
function searchDueJobs(
  connection: QueueConnection,
  queue: string,
  orderKeyHashes: readonly string[],
  { totalJobs, maxJobsPerKey }: Limits,
): Promise<Candidate[]> {
  const dueJobs = jobsByDueTimeSql({
    condition: `${IN_QUEUE} AND j.singleton_key = ANY($2::text[])`,
    limit: `${MAX_INTEGER}`,
    dueBy: DUE_BY,
  });
  return query(
    connection,
    `SELECT candidate.* FROM (
       SELECT *, row_number() OVER (PARTITION BY singleton_key ORDER BY created_on) AS position
       FROM (${dueJobs}) AS due
     ) AS due, LATERAL (
       SELECT ${CANDIDATE_COLUMNS} FROM pgboss.job AS job
       WHERE name = $1 AND id BETWEEN due.id AND due.id ORDER BY id LIMIT 1
     ) AS candidate
     WHERE position <= ${jobsPerKey('cardinality($2::text[])')}
     ORDER BY due.singleton_key, position`,
    [queue, orderKeyHashes, totalJobs, maxJobsPerKey],
  );
}
