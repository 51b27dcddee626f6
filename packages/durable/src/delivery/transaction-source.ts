// The two places that a delivery's transaction can come from: our own pool, or the application's
// `transactions`. `DeliveryTransaction` treats both alike, apart from what is in this file.
import type { Db } from 'pg-boss';
import { waitAtMost } from '../async/waiting.js';
import type { Database, DeliveryTransactionOptions } from '../database/database.js';
import { type HandlerQuery, isHandlerQuery } from '../database/handler-query.js';
import { type Identity, runAs } from '../database/role.js';
import type { SqlClient } from '../database/user-transaction.js';
import type { ApplicationTransaction } from '../transactions/application-transaction.js';
import type { TransactionManager } from '../transactions/transaction-manager.js';

/**
 * The application's statements have no deadline of ours, and its pool may have no connection to
 * give. So a failed delivery waits only this long for its transaction to end.
 */
const MAX_WAIT_FOR_END_SECONDS = 2;

export interface BegunTransaction {
  readonly db: Db;
  /** Set if the application began the transaction. */
  readonly application?: ApplicationTransaction;
  commit(): Promise<void>;
  rollback(reason: unknown): Promise<void>;
}

export interface TransactionSource {
  /** Whether the transactions are the application's, in which it makes queries that we do not see. */
  readonly isApplication: boolean;
  /** Our own pool, for the statements that come after the commit. */
  readonly database: Database;
  /** @param client The delivery's `transaction`, in which the handler's messages are stored. */
  begin(client: SqlClient, options: DeliveryTransactionOptions): Promise<BegunTransaction>;
  /** Runs `work` with a role that may use our tables, in a transaction that now acts as `current`. */
  asOwnRole<Result>(db: Db, current: Identity, work: () => Promise<Result>): Promise<Result>;
  /** Waits for a commit or a rollback. It never rejects. */
  waitForEnd(ending: Promise<unknown>): Promise<unknown>;
}

export function ownTransactionSource(database: Database): TransactionSource {
  return {
    isApplication: false,
    database,
    begin: (_, options) => database.beginDelivery(options),
    asOwnRole: (db, current, work) => runAs(db, database.identity, current, true, work),
    waitForEnd: (ending) => ending.catch(() => {}),
  };
}

export function applicationTransactionSource(
  database: Database,
  transactions: TransactionManager,
): TransactionSource {
  /** How the application's connections are set up. The first delivery reads it. */
  let session: Session | undefined;

  async function setUp(db: Db, options: DeliveryTransactionOptions): Promise<void> {
    session ??= await readSession(db, database.identity);
    if (database.isEmbedded) return;
    // Some ORMs take only one statement at a time.
    const setTimeout = (name: string, seconds: number) =>
      db.executeSql(`SET LOCAL ${name} = ${Math.ceil(seconds * 1000)}`, []);
    await setTimeout('idle_in_transaction_session_timeout', options.idleTimeoutSeconds);
    if (!session.hasStatementTimeout)
      await setTimeout('statement_timeout', options.statementTimeoutSeconds);
  }

  return {
    isApplication: true,
    database,
    async begin(client, options) {
      const transaction = await transactions.begin(client);
      await setUp(transaction.db, options).catch(async (error) => {
        await transaction.rollback(error);
        throw error;
      });
      return {
        db: {
          executeSql: (query, values = []) => transaction.db.executeSql(asGiven(query), values),
        },
        application: transaction,
        commit: () => transaction.commit(),
        rollback: (reason) => transaction.rollback(reason),
      };
    },
    asOwnRole: (db, current, work) =>
      runAs(db, (session as Session).identity, current, false, work),
    waitForEnd: (ending) => waitAtMost(MAX_WAIT_FOR_END_SECONDS, ending),
  };
}

interface Session {
  /** Who our statements run as. */
  readonly identity: Identity;
  readonly hasStatementTimeout: boolean;
}

/** `SHOW` takes no snapshot, so the handler can still choose its isolation level. */
async function readSession(db: Db, ours: Identity): Promise<Session> {
  // An ORM may rename the column, for example to camel case.
  const show = async (name: string) =>
    Object.values((await db.executeSql(`SHOW ${name}`, [])).rows[0])[0] as string;
  // PGlite has no login, and shows an empty name.
  const user = (await show('session_authorization')) || ours.user;
  return {
    identity: user === ours.user ? ours : { user, role: 'none' },
    hasStatementTimeout: (await show('statement_timeout')) !== '0',
  };
}

/** Undoes `asHandlerQuery`, because only `pg` takes a query in the form of an object. */
function asGiven(query: string | HandlerQuery): string {
  const isOnlyText = isHandlerQuery(query) && Object.keys(query).length === 1;
  return isOnlyText ? query.text : (query as string);
}
