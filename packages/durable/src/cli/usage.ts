import { parseArgs } from 'node:util';

export const HELP = `Inspects and repairs a queue of Mediant's durable messages.

Usage: mediant-durable <command> [options]

Commands:
  status                 Counts, what waits for a worker, schedules and sagas
  retrying [message id]  Lists what has failed and will be tried again, or shows one message
                           --name, --handler, --limit (100)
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
  abort <saga> <key>     Completes a running instance and clears its timeouts, without running a step
  purge <saga> [key]     Deletes a saga's instances for good
                           --status completed (default)|unstarted, --older-than <30d|12h|15m|10s>
  migration              Prints the SQL for the saga table, and needs no database
                           --with-pg-boss: pg-boss's own tables too, for an empty database

Options, before or after the command:
  --database <url>       A PostgreSQL URL, or a PGlite folder that is not in use. Default: DATABASE_URL
  --queue <name>         Default: mediant
  --schema <name>        Default: pgboss
  --json                 Prints JSON
  -y, --yes              Does not ask before deleting, retiring or aborting
  -h, --help

An id can be shortened to its first characters, at least 4, if no other id begins with them.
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
  const config = { args, options: OPTIONS, allowPositionals: true };
  // Node's own errors give advice about positional arguments that is of no use here. So we check
  // the options first, and the strict pass only gives the values their types.
  const { tokens } = parseArgs({ ...config, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === 'option');
  for (const option of given) checkOption(option);
  for (const filter of ['name', 'handler']) {
    const values = given.filter(({ name }) => name === filter).map(({ value }) => value);
    if (new Set(values).size > 1)
      throw new UsageError(`--${filter} takes one value. Run the command once for each.`);
  }
  return parseArgs(config);
}

interface OptionToken {
  readonly name: string;
  /** The option as it was typed, without its value, which may hold a password. */
  readonly rawName: string;
  readonly value: string | undefined;
  /** Whether the value came after `=`. */
  readonly inlineValue: boolean | undefined;
}

function checkOption({ name, rawName, value, inlineValue }: OptionToken): void {
  if (!Object.hasOwn(OPTIONS, name)) {
    const hint = /^-\d/.test(rawName) ? ' Put -- before a key that begins with a dash.' : '';
    throw new UsageError(`Unknown option '${rawName}'.${hint}`);
  }
  if (OPTIONS[name as keyof typeof OPTIONS].type === 'boolean') {
    if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
  } else if (value === undefined) {
    throw new UsageError(`${rawName} needs a value.`);
  } else if (!inlineValue && /^-./.test(value)) {
    throw new UsageError(
      `${rawName} needs a value. For one that begins with a dash, write ${rawName}=<value>.`,
    );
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
