import * as catalog from '../catalog/retirement.js';
import type { CliCommand } from './command.js';
import { pluralize } from './terminal.js';
import { numberOf, type Options, UsageError } from './usage.js';

const options = ['name', 'version', 'handler'] as const;

export const retire: CliCommand = {
  options,
  maxArgs: 0,
  async run({ options: given, connect, terminal }) {
    const retirement = retirementOf(given);
    const count = await connect(async (queue) => {
      await terminal.confirm(
        `retire ${JSON.stringify(retirement)}, and make dead letters of what waits for it`,
      );
      return catalog.retire(queue, retirement);
    });
    terminal.print(
      { deadLetters: count },
      () => `Retired. That made ${pluralize(count, 'dead letter')}.`,
    );
  },
};

export const reinstate: CliCommand = {
  options,
  maxArgs: 0,
  async run({ options: given, connect, terminal }) {
    const retirement = retirementOf(given);
    const reinstated = await connect(({ connection }) => catalog.reinstate(connection, retirement));
    terminal.print({ reinstated }, () => (reinstated ? 'Reinstated.' : 'It was not retired.'));
  },
};

function retirementOf({ name, version, handler }: Options): catalog.Retirement {
  if (handler === undefined ? name === undefined : version !== undefined) {
    throw new UsageError(
      'Give --name, with --version or --handler if need be, or --handler alone.',
    );
  }
  return { message: name, version: numberOf(version), handler } as catalog.Retirement;
}
