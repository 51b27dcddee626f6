import { parseArgs } from 'node:util';

export const HELP = `Inspects and repairs a queue of Mediant's durable messages.

Usage: mediant-durable <command> [options]

Commands:
  status                 Counts, what waits for a worker, schedules and sagas
  dead [id]              Lists dead letters with their errors, or shows one
                           --name, --handler, --limit (100), --after <id>
  replay [id...]         Queues dead letters again
  discard [id...]        Deletes dead letters for good
                           in place of ids: --name <message>, --handler <name>, or --all
  retire                 Stops waiting for a message, a version or a handler
  reinstate              Undoes retire
                           --name <message>, with --version <n> or --handler <name>; or --handler alone
  sagas [saga [key]]     Lists sagas, lists one's instances, or shows an instance
                           --status running|completed|unstarted, --limit (100), --after <key>
  purge <saga> [key]     Deletes a saga's instances for good
                           --status completed (default)|unstarted, --older-than <30d|12h|15m|10s>
  migration              Prints the SQL for the saga table, and needs no database
                           --with-pg-boss: pg-boss's own tables too, for an empty database

Options, before or after the command:
  --database <url>       A PostgreSQL URL, or a PGlite folder that is not in use. Default: DATABASE_URL
  --queue <name>         Default: mediant
  --schema <name>        Default: pgboss
  --json                 Prints JSON
  -y, --yes              Does not ask before deleting or retiring
  -h, --help

Exit codes: 0 done, 1 failed, not found or not confirmed, 2 wrong usage.`;

const text = { type: 'string' } as const;
const flag = { type: 'boolean' } as const;

const OPTIONS = {
  database: text,
  queue: text,
  schema: text,
  json: flag,
  yes: { ...flag, short: 'y' },
  help: { ...flag, short: 'h' },
  name: text,
  handler: text,
  version: text,
  status: text,
  limit: text,
  after: text,
  all: flag,
  'older-than': text,
  'with-pg-boss': flag,
} as const;

export const GENERAL_OPTIONS = ['database', 'queue', 'schema', 'json', 'yes', 'help'];

export type Options = ReturnType<typeof parse>['values'];

/** The arguments were wrong. The command ends with exit code 2. */
export class UsageError extends Error {}

export function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** Gives `NaN` for anything but digits, which the check of that option then refuses by name. */
export function numberOf(given: string | undefined): number | undefined {
  return given === undefined ? undefined : /^\d+$/.test(given) ? Number(given) : Number.NaN;
}

const SECONDS_IN: Record<string, number> = { s: 1, m: 60, h: 3600, d: 86_400 };

export function secondsOf(duration: string): number {
  const [, count, unit = ''] = duration.match(/^(\d+)([smhd])$/) ?? [];
  if (!count) throw new UsageError('--older-than takes a number and a unit, such as 30d or 12h.');
  return Number(count) * (SECONDS_IN[unit] as number);
}
