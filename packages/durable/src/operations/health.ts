// Answers `health()`, which describes one process. `status.ts` describes the whole queue.
import { unescape as decodeLeniently } from 'node:querystring';
import { waitAtMost } from '../async/waiting.js';
import { queuesAreGone } from '../outbox/insert-all.js';
import { safeLine } from '../safe-text.js';
import type { QueueConnection } from '../sql/connection.js';
import { tryEmptyInsert } from '../sql/store-messages.js';

/** What `health()` found in this process. */
export interface DurableHealth {
  /** Whether there are no problems. Alert when it stays false. */
  readonly isHealthy: boolean;
  /** Whether the database would accept a message now. Use it for a readiness probe. */
  readonly canStore: boolean;
  /** A sentence for each thing that is wrong. */
  readonly problems: string[];
}

/** The options of `createDurableMediator` that can hold a password. */
interface ConnectionOptions {
  readonly database: unknown;
  readonly pgBoss?: { readonly password?: unknown } | undefined;
}

/** `health()` promises an answer within 5 seconds, also in a process that is busy. */
const TIMEOUT_SECONDS = 4;

/** Tests whether the database accepts messages, and words the result. */
export class HealthCheck {
  readonly #passwords: string[];
  /** Callers share the running probe, so that during an outage they hold one connection in all. */
  #probe: Promise<string | undefined> | undefined;

  constructor(
    private readonly connection: QueueConnection,
    options: ConnectionOptions,
  ) {
    this.#passwords = passwordsIn(options);
  }

  /** Resolves to the reason why a message could not be stored now, if there is one. */
  async findStoreProblem(): Promise<string | undefined> {
    this.#probe ??= this.#runProbe().finally(() => {
      this.#probe = undefined;
    });
    let problem: string | undefined = `The database has not answered for ${TIMEOUT_SECONDS} s.`;
    await waitAtMost(
      TIMEOUT_SECONDS,
      this.#probe.then((found) => {
        problem = found;
      }),
    );
    return problem;
  }

  summarize(storeProblem: string | undefined, otherProblems: readonly string[]): DurableHealth {
    const all = storeProblem === undefined ? otherProblems : [storeProblem, ...otherProblems];
    const problems = [...new Set(all)].map((problem) =>
      safeLine(this.#passwords.reduce((text, each) => text.replaceAll(each, '***'), problem)),
    );
    return { isHealthy: problems.length === 0, canStore: storeProblem === undefined, problems };
  }

  async #runProbe(): Promise<string | undefined> {
    try {
      const hasQueues = await tryEmptyInsert(this.connection);
      return hasQueues ? undefined : queuesAreGone(this.connection).message;
    } catch (error) {
      // When no address of a host accepts the connection, Node's error has a code and no message.
      const { message, code } = Object(error);
      return `The database does not accept messages: ${message || code || 'no reason was given'}`;
    }
  }
}

function passwordsIn({ database, pgBoss }: ConnectionOptions): string[] {
  const url =
    typeof database === 'string' && URL.canParse(database) ? new URL(database) : undefined;
  const inUrl = url
    ? [url.password, decodeLeniently(url.password), url.searchParams.get('password')]
    : [];
  return [...inUrl, pgBoss?.password].filter(
    (each): each is string => typeof each === 'string' && each !== '',
  );
}
