// This folder is the `mediant-durable` command. `main`, below, parses the arguments (`usage.ts`)
// and runs one `CliCommand`. A command reaches the database through `connection.ts`, and prints
// through `terminal.ts`. It has none of the application's code, so it shows messages as they are
// stored.
import type { CliCommand } from './command.js';
import { withOpenQueue } from './connection.js';
import { dead, discard, replay } from './dead-letters.js';
import { migration } from './migration.js';
import { reinstate, retire } from './retirement.js';
import { retrying } from './retrying.js';
import { abort, purge, sagas } from './sagas.js';
import { status } from './status.js';
import { Terminal } from './terminal.js';
import { GENERAL_OPTIONS, HELP, parse, UsageError } from './usage.js';

const COMMANDS = new Map<string, CliCommand>(
  Object.entries({
    status,
    retrying,
    dead,
    replay,
    discard,
    retire,
    reinstate,
    sagas,
    abort,
    purge,
    migration,
  }),
);

/** Runs one command, and resolves to the exit code. */
export async function main(argv: string[]): Promise<number> {
  // A program such as `head` may close the pipe before we have finished writing.
  process.stdout.on('error', (error) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    await run(argv);
    return 0;
  } catch (error) {
    const isUsage = error instanceof UsageError || Object(error).code === 'INVALID_OPTION';
    new Terminal({}).note(`${reasonOf(error)}${isUsage ? ' See --help.' : ''}`);
    return isUsage ? 2 : 1;
  }
}

async function run(argv: string[]): Promise<void> {
  const { values: options, positionals } = parse(argv);
  const [name, ...args] = positionals;
  if (options.help || name === 'help') return void process.stdout.write(`${HELP}\n`);

  const command = COMMANDS.get(name ?? '');
  if (!command)
    throw new UsageError(`Give one of these commands: ${[...COMMANDS.keys()].join(', ')}.`);
  const allowed: string[] = [...GENERAL_OPTIONS, ...command.options];
  const unknownOption = Object.keys(options).find((option) => !allowed.includes(option));
  if (unknownOption) throw new UsageError(`${name} does not take --${unknownOption}.`);
  if (args.length > command.maxArgs) throw new UsageError(`${name} was given too many arguments.`);

  const terminal = new Terminal(options);
  await command.run({ args, options, terminal, connect: (work) => withOpenQueue(options, work) });
}

/**
 * If a host has several addresses, a failure to connect is an `AggregateError` with an empty
 * message.
 */
function reasonOf(error: unknown): string {
  const { message, errors } = Object(error);
  return message || errors?.map(reasonOf).join('; ') || String(error);
}
