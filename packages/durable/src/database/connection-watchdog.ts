import { Socket } from 'node:net';
import { MediatorError } from '@mediant/core';
import pg from 'pg';
import { outsideAnyContext } from '../async/clean-context.js';
import { waitAtMost } from '../async/waiting.js';
import { type HandlerQuery, isHandlerQuery } from './handler-query.js';
import { DEFAULT_PARSERS } from './type-parsers.js';

/** After this long without an answer, we ask the server whether it is running the statement. */
const SILENCE_SECONDS = 10;
/** The server has this long to answer that question, on a new connection. */
const INQUIRY_SECONDS = 4;
/** A connection that we have ended has this long to close, which a silent one never does. */
const CLOSING_MS = 1000;

const OWN_TYPES = { getTypeParser: (oid: number) => DEFAULT_PARSERS[oid] ?? String };

/** A statement that has been sent, and whose answer is not complete. */
interface PendingStatement {
  readonly query: string | HandlerQuery;
  bytesRead?: number;
  /**
   * Counted in checks, and not by the clock, so that a blocked event loop does not look like
   * silence.
   */
  silentSeconds: number;
  /** Set when the server has been asked, and has not shown that it is running the statement. */
  isLost?: boolean;
}

/**
 * Puts a deadline on the statements of pg-boss's pool. After a failover, a connection can go silent
 * without closing, and a statement on it would wait for ever.
 *
 * A plain timeout would also end the statements that are rightly slow, such as a migration or a
 * wait for a lock. So when a statement gets no answer, the watchdog asks the server what it is
 * running, and closes the connection only if the statement is not among that. If the server does
 * not answer either, our own statement fails, but a handler's query goes on waiting.
 */
export class ConnectionWatchdog {
  readonly #pending = new Map<pg.Client, PendingStatement>();
  readonly #sockets = new Set<Socket>();
  readonly #config: pg.ClientConfig;
  #timer: NodeJS.Timeout | undefined;
  #isInquiring = false;

  constructor(config: pg.ClientConfig) {
    const createSocket = config.stream ?? (() => new Socket());
    this.#config = { ...config, stream: () => this.#track(createSocket() as Socket) };
  }

  /** The options with which pg-boss makes connections that this watchdog sees. */
  get poolOptions(): pg.PoolConfig {
    const watchdog = this;
    class WatchedClient extends pg.Client {
      constructor(config?: pg.ClientConfig) {
        super(config);
        for (const event of ['drain', 'end'] as const)
          this.on(event as 'end', () => watchdog.#pending.delete(this));
      }

      // biome-ignore lint/suspicious/noExplicitAny: this stands for all the overloads of `query`.
      override query(query: any, ...rest: unknown[]): any {
        watchdog.#watch(this, query);
        const config = isHandlerQuery(query) ? query : { text: query, types: OWN_TYPES };
        return Reflect.apply(super.query, this, [config, ...rest]);
      }

      override end(callback?: (error: Error) => void): Promise<void> {
        setTimeout(() => this.connection.stream.destroy(), CLOSING_MS).unref();
        return Reflect.apply(super.end, this, [callback]);
      }
    }
    return { ...this.#config, Client: WatchedClient };
  }

  /** Closes every connection that is still open, without waiting for the server. */
  close(): void {
    clearInterval(this.#timer);
    for (const socket of this.#sockets) socket.destroy();
  }

  #track(socket: Socket): Socket {
    this.#sockets.add(socket);
    return socket.once('close', () => this.#sockets.delete(socket));
  }

  #watch(client: pg.Client, query: string | HandlerQuery): void {
    if (!client.connection.stream.destroyed) this.#pending.set(client, { query, silentSeconds: 0 });
    this.#timer ??= outsideAnyContext(() => setInterval(() => this.#check(), 1000).unref());
  }

  #check(): void {
    const overdue: PendingStatement[] = [];
    for (const [client, statement] of this.#pending) {
      const socket = client.connection.stream as Socket;
      if (socket.bytesRead !== statement.bytesRead)
        Object.assign(statement, { bytesRead: socket.bytesRead, silentSeconds: 0, isLost: false });
      // A lost statement is ended one check after the inquiry, in case its answer was on the way.
      if (statement.isLost) socket.destroy(noAnswer());
      else if (++statement.silentSeconds >= SILENCE_SECONDS) overdue.push(statement);
    }
    if (overdue.length > 0 && !this.#isInquiring) void this.#inquireAbout(overdue);
  }

  async #inquireAbout(statements: readonly PendingStatement[]): Promise<void> {
    this.#isInquiring = true;
    const running = await this.#readRunningStatements();
    this.#isInquiring = false;
    for (const statement of statements) {
      const { query } = statement;
      // We compare texts because, behind a pooler, a client does not know its server process. The
      // server keeps only the start of a long text.
      const text = Buffer.from(isHandlerQuery(query) ? String(query.text) : query).toString();
      statement.isLost = running
        ? !running.some((start) => text.startsWith(start))
        : !isHandlerQuery(query);
      statement.silentSeconds = 0;
    }
  }

  /**
   * Resolves to the statements that the server has been working on for a while, or to `undefined`
   * if it cannot say. A statement that waits for the network is not being worked on.
   */
  async #readRunningStatements(): Promise<string[] | undefined> {
    let running: string[] | undefined;
    let client: pg.Client | undefined;
    const inquire = async () => {
      client = new pg.Client({ ...this.#config, types: OWN_TYPES }).on('error', () => {});
      await client.connect();
      const { rows } = await client.query(
        `SELECT current_setting('track_activities')::boolean AS "isKnown", ARRAY(
           SELECT query FROM pg_stat_activity
           WHERE datname = current_database() AND state = 'active' AND query <> ''
             AND query_start < now() - interval '1 second' AND wait_event_type IS DISTINCT FROM 'Client'
         ) AS texts`,
      );
      if (rows[0].isKnown) running = rows[0].texts;
      await client.end();
    };
    await waitAtMost(INQUIRY_SECONDS, inquire());
    client?.connection.stream.destroy();
    return running;
  }
}

function noAnswer(): MediatorError {
  return new MediatorError(
    'DATABASE_TIMEOUT',
    `The database gave no answer for ${SILENCE_SECONDS} s and no sign of running the statement, so its connection was closed. The statement may or may not have taken effect. If this repeats, check the database and the network.`,
  );
}
