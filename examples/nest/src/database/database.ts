import { PGlite } from '@electric-sql/pglite';
import { Logger, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { drizzle as drizzleOnServer, type NodePgQueryResultHKT } from 'drizzle-orm/node-postgres';
import type { PgDatabase } from 'drizzle-orm/pg-core';
import { drizzle as drizzleOnPglite, type PgliteQueryResultHKT } from 'drizzle-orm/pglite';
import pg from 'pg';
import { createTables } from './schema.js';

/** Drizzle on either driver, or one of its transactions. */
export type Orm = PgDatabase<NodePgQueryResultHKT | PgliteQueryResultHKT>;

export class Database implements OnModuleInit, OnApplicationShutdown {
  /** Connects to the PostgreSQL server at `url`. Without one, it starts PGlite in memory. */
  static async open(url: string | undefined): Promise<Database> {
    if (!url) {
      const pglite = await PGlite.create();
      return new Database(drizzleOnPglite(pglite), pglite, () => pglite.close());
    }
    const pool = new pg.Pool({ connectionString: url });
    // Without these listeners, a connection that drops would crash the process. The pool only
    // repeats the errors of its idle clients.
    pool.on('connect', (client) => client.on('error', (error) => Logger.error(error)));
    pool.on('error', () => {});
    return new Database(drizzleOnServer(pool), url, () => pool.end());
  }

  private constructor(
    readonly orm: Orm,
    /** The same database, in the form that the durable mediator takes. */
    readonly connection: string | PGlite,
    private readonly close: () => Promise<void>,
  ) {}

  async onModuleInit(): Promise<void> {
    await this.orm.execute(createTables);
  }

  /** This hook runs after the last request, background event and delivery. */
  onApplicationShutdown(): Promise<void> {
    return this.close();
  }
}
