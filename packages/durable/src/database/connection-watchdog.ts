import { Socket } from 'node:net';
import { MediatorError } from '@mediant/core';
import pg from 'pg';
import { outsideAnyContext } from '../async/clean-context.js';
import { type HandlerQuery, isHandlerQuery } from './handler-query.js';
import { processIdOf, readServerActivity, type ServerActivity } from './server-activity.js';
import { DEFAULT_TYPES } from './type-parsers.js';

/** After this long without an answer, we ask the server whether it is running the statement. */
const SILENCE_SECONDS = 10;
/** A large statement gets more time, as if it had to be sent at this rate. */
const SLOW_UPLOAD_BYTES_PER_SECOND = 250_000;
/** If the server is there but cannot say, our own statement fails after this many inquiries. */
const MAX_UNCLEAR_INQUIRIES = 3;
/** A connection that we have ended has this long to close, which a silent one never does. */
const CLOSING_MS = 1000;

/** A statement that has been sent, and whose answer is not complete. */
interface PendingStatement {
  readonly client: pg.Client;
  readonly query: string | HandlerQuery;
  /** The socket's counters at the last check. */
  bytesRead?: number;
  bytesWritten: number;
  /** This is counted in checks, so that a blocked event loop does not look like silence. */
  secondsToInquiry: number;
  unclearInquiries: number;
  /** When an inquiry first found the statement running. */
  seenRunningAt?: number;
  isLost?: boolean;
}

/**
 * Puts a deadline on the statements of pg-boss's pool. After a failover, a connection can go silent
 * without closing, and a statement on it would wait for ever.
 *
 * A plain timeout would also end the statements that are rightly slow, such as a migration or a
 * wait for a lock. So when a statement gets no answer, the watchdog asks the server what it is
 * running, and closes the connection only if the statement is not among that. If the server cannot
 * be asked, our own statement fails, but a handler's query goes on waiting.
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
        const config = isHandlerQuery(query) ? query : { text: query, types: DEFAULT_TYPES };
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
    const { destroyed, bytesWritten } = client.connection.stream as Socket;
    if (destroyed) return;
    const progress = { bytesWritten, secondsToInquiry: SILENCE_SECONDS, unclearInquiries: 0 };
    this.#pending.set(client, { client, query, ...progress });
    this.#timer ??= outsideAnyContext(() => setInterval(() => this.#check(), 1000).unref());
  }

  #check(): void {
    const overdue: PendingStatement[] = [];
    for (const statement of this.#pending.values()) {
      const socket = statement.client.connection.stream as Socket;
      const { bytesRead, bytesWritten } = socket;
      if (bytesRead !== statement.bytesRead) {
        const uploadSeconds =
          (bytesWritten - statement.bytesWritten) / SLOW_UPLOAD_BYTES_PER_SECOND;
        const secondsToInquiry = SILENCE_SECONDS + Math.floor(uploadSeconds);
        Object.assign(statement, { bytesRead, bytesWritten, secondsToInquiry, isLost: false });
      }
      // A lost statement is ended one check after the inquiry, in case its answer was on the way.
      if (statement.isLost) socket.destroy(noAnswer());
      else if (--statement.secondsToInquiry <= 0) overdue.push(statement);
    }
    if (overdue.length > 0 && !this.#isInquiring) void this.#inquireAbout(overdue);
  }

  async #inquireAbout(statements: readonly PendingStatement[]): Promise<void> {
    this.#isInquiring = true;
    const askedAt = performance.now();
    const activity = await readServerActivity(this.#config);
    this.#isInquiring = false;
    for (const statement of statements) {
      statement.secondsToInquiry = SILENCE_SECONDS;
      if (activity.status === 'known') {
        statement.isLost = !isRunning(statement, activity, askedAt);
        statement.seenRunningAt ??= performance.now();
        statement.unclearInquiries = 0;
      } else if (!isHandlerQuery(statement.query)) {
        statement.isLost =
          activity.status === 'unreachable' ||
          ++statement.unclearInquiries === MAX_UNCLEAR_INQUIRIES;
      }
    }
  }
}

/**
 * Behind a pooler we can only compare texts, and another client may be sending the same one. But if
 * the statement is really running, it has been ever since we first found it.
 */
function isRunning(
  { client, query, seenRunningAt = Infinity }: PendingStatement,
  { running, isPooled }: ServerActivity & { status: 'known' },
  askedAt: number,
): boolean {
  if (!isPooled) return running.some(({ processId }) => processId === processIdOf(client));
  // This is the text as the server got it, in which half of a surrogate pair has been replaced.
  const sent = Buffer.from(isHandlerQuery(query) ? String(query.text) : query).toString();
  const minSeconds = Math.max((askedAt - seenRunningAt) / 1000, 1);
  return running.some(({ text, seconds }) => seconds >= minSeconds && sent.startsWith(text));
}

function noAnswer(): MediatorError {
  return new MediatorError(
    'DATABASE_TIMEOUT',
    `The database gave no answer for ${SILENCE_SECONDS} s and no sign of running the statement, so its connection was closed. The statement may or may not have taken effect. If this repeats, check the database and the network.`,
  );
}
