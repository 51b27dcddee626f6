// Asks the server which statements it is working on. `ConnectionWatchdog` uses that to tell a slow
// statement from a silent connection.
import pg from 'pg';
import { waitAtMost } from '../async/waiting.js';
import { DEFAULT_TYPES } from './type-parsers.js';

const TIMEOUT_SECONDS = 4;
const TOO_MANY_CONNECTIONS = '53300';

export interface RunningStatement {
  readonly processId: number;
  /** The server keeps only the start of a long text. */
  readonly text: string;
  readonly seconds: number;
}

/**
 * `unknown` means that the server or its pooler is there but cannot say, for example because it has
 * no connection to spare.
 */
export type ServerActivity =
  | { readonly status: 'unreachable' | 'unknown' }
  | {
      readonly status: 'known';
      readonly running: readonly RunningStatement[];
      /** Whether a pooler is in between, so that a client does not know its server process. */
      readonly isPooled: boolean;
    };

/**
 * The role is dropped because a login's default role cannot see the login's sessions. A statement
 * that waits for the network is left out, since the server is not working on it. This query finds
 * itself too, unless the server tracks no activity.
 */
const LIST_RUNNING = `SET LOCAL ROLE NONE;
  SELECT pid AS "processId", query AS text, pid = pg_backend_pid() AS "isOwn",
    extract(epoch FROM now() - query_start)::float8 AS seconds
  FROM pg_stat_activity
  WHERE datname = current_database() AND state = 'active' AND query <> ''
    AND wait_event_type IS DISTINCT FROM 'Client'`;

/** Uses a new connection, and resolves within a few seconds. It never rejects. */
export async function readServerActivity(config: pg.ClientConfig): Promise<ServerActivity> {
  let activity: ServerActivity = { status: 'unreachable' };
  let client: pg.Client | undefined;
  async function read(): Promise<void> {
    client = new pg.Client({ ...config, types: DEFAULT_TYPES }).on('error', () => {});
    await client.connect().catch((error) => {
      if (error.code === TOO_MANY_CONNECTIONS) activity = { status: 'unknown' };
      throw error;
    });
    activity = { status: 'unknown' };
    const results = (await client.query(LIST_RUNNING)) as unknown as pg.QueryResult[];
    const running: (RunningStatement & { isOwn: boolean })[] = results[1]?.rows ?? [];
    const own = running.find(({ isOwn }) => isOwn);
    if (own)
      activity = { status: 'known', running, isPooled: own.processId !== processIdOf(client) };
    await client.end();
  }
  await waitAtMost(TIMEOUT_SECONDS, read());
  client?.connection.stream.destroy();
  return activity;
}

/** The id of its server process, as a client was told it. A pooler makes one up. */
export function processIdOf(client: pg.Client): number {
  return Reflect.get(client, 'processID');
}
