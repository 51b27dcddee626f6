import { getConstructionPlans } from 'pg-boss';
import { withSchema } from '../sql/connection.js';
import { SAGA_MIGRATION } from '../sql/saga-table.js';
import type { CliCommand } from './command.js';
import { UsageError } from './usage.js';

export const migration: CliCommand = {
  options: ['with-pg-boss'],
  maxArgs: 0,
  async run({ options: { schema = 'pgboss', 'with-pg-boss': withPgBoss }, terminal }) {
    let pgBoss: string;
    try {
      // We call this even without --with-pg-boss, because it checks that the schema is an SQL
      // identifier.
      pgBoss = getConstructionPlans(schema);
    } catch (error) {
      throw new UsageError(`--schema was refused: ${(error as Error).message}`);
    }
    const sql = [
      ...(withPgBoss ? [pgBoss.trim()] : []),
      ...SAGA_MIGRATION.map((statement) => `${withSchema({ schema }, statement)};`),
      `-- GRANT SELECT, INSERT, UPDATE, DELETE ON ${schema}.mediant_saga TO the_role_of_the_workers;`,
    ].join('\n\n');
    terminal.print({ sql }, () => sql);
  },
};
