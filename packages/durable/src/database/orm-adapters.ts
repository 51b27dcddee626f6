// Runs SQL on the object that a library gives for a transaction. We recognize each library by its
// members, because we depend on none of them. A statement's text and values reach the driver
// unchanged, so a `?` or a `$1` inside a quoted string stays text.
import type { Db } from 'pg-boss';

/** The part of `pg`'s result that an adapter gives. Prisma does not tell the `rowCount`. */
interface SqlResult {
  rows: unknown[];
  rowCount?: number | undefined;
}

/** A `pg` client, a PGlite transaction, a TypeORM manager, or a user's wrapper around one. */
interface Client {
  query(text: string, values?: unknown[]): Promise<SqlResult | unknown[]>;
}

interface TypeOrmQueryRunner {
  query(
    text: string,
    values: unknown[] | undefined,
    useStructuredResult: true,
  ): Promise<{ records: unknown[]; affected?: number }>;
}

interface KyselyTransaction {
  withoutPlugins(): {
    executeQuery(query: never): Promise<{ rows: unknown[]; numAffectedRows?: bigint | undefined }>;
  };
}

interface KnexTransaction {
  raw(text: string): { options(options: object): PromiseLike<unknown> };
}

interface PrismaTransaction {
  $queryRawUnsafe(text: string, ...values: unknown[]): PromiseLike<unknown>;
}

/** Adapts an object whose `query` method takes SQL. */
export function adaptClient(client: Client): Db {
  const runner = typeOrmQueryRunnerOf(client);
  if (runner) return adaptTypeOrm(runner);
  return {
    async executeSql(text, values) {
      const result = await client.query(text, values);
      return Array.isArray(result) ? fromTypeOrmArray(result) : result;
    },
  };
}

/** Adapts an object of Kysely, Knex or Prisma. Returns `undefined` for anything else. */
export function adaptOrm(given: object): Db | undefined {
  const has = (method: string) => typeof Reflect.get(given, method) === 'function';
  if (has('withoutPlugins')) return adaptKysely(given as KyselyTransaction);
  if (has('raw') && has('queryBuilder')) return adaptKnex(given as KnexTransaction);
  if (has('$queryRawUnsafe')) return adaptPrisma(given as PrismaTransaction);
  return undefined;
}

/** A manager has a query runner if it belongs to a transaction, and a query runner has a manager. */
function typeOrmQueryRunnerOf(client: object): TypeOrmQueryRunner | undefined {
  const { manager, queryRunner } = Object(client);
  if (queryRunner?.manager === client) return queryRunner;
  return manager?.queryRunner === client ? (client as TypeOrmQueryRunner) : undefined;
}

function adaptTypeOrm(runner: TypeOrmQueryRunner): Db {
  return {
    async executeSql(text, values): Promise<SqlResult> {
      const { records, affected } = await runner.query(text, values, true);
      return { rows: records, rowCount: affected };
    },
  };
}

/**
 * Reads what a user's wrapper passes on from TypeORM: `[rows, count]` for an UPDATE or a DELETE, and
 * otherwise the rows. A row is never an array or a number, so two rows cannot look like that pair.
 */
function fromTypeOrmArray(result: unknown[]): SqlResult {
  const [rows, rowCount] = result;
  const isPair = Array.isArray(rows) && typeof rowCount === 'number';
  return isPair ? { rows, rowCount } : { rows: result };
}

function adaptKysely(transaction: KyselyTransaction): Db {
  return {
    async executeSql(sql, parameters = []): Promise<SqlResult> {
      // Plugins could rename the result's columns, or parse its values.
      const compiled = { sql, parameters, query: { kind: 'RawNode' }, queryId: { queryId: '' } };
      const result = await transaction.withoutPlugins().executeQuery(compiled as never);
      return { rows: result.rows, rowCount: Number(result.numAffectedRows ?? result.rows.length) };
    },
  };
}

function adaptKnex(transaction: KnexTransaction): Db {
  return {
    // Knex would take each `?` for a parameter. It passes `options` on to `pg`, where they replace
    // its own text and values, so the text that `raw` gets is only for Knex's logs and errors.
    executeSql: async (text, values) =>
      (await transaction.raw(text.replaceAll('?', '\\?')).options({ text, values })) as SqlResult,
  };
}

function adaptPrisma(transaction: PrismaTransaction): Db {
  return {
    executeSql: async (text, values = []) => ({
      rows: (await transaction.$queryRawUnsafe(text, ...values)) as unknown[],
    }),
  };
}
