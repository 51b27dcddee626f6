// Stages the incident that docs/durable-operations.md describes, and runs the commands of its
// `console` blocks from top to bottom. Each must print what the page shows, but for ids and times.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { Command, CommandHandler, EventHandler } from '@mediant/core';
import { ContinuedBy, Durable, OnTimeout, Saga, StartedBy } from '@mediant/durable';
import { expect, it } from 'vitest';
import { HELP } from '../src/cli/usage.ts';
import { db, eventually, on, open } from './harness.ts';
import { runCli } from './run-cli.ts';

const page = readFileSync(new URL('../../../docs/durable-operations.md', import.meta.url), 'utf8');
const steps = [...page.matchAll(/^```console\n(.*?)^```/gms)]
  .flatMap(([, block]) => block.split(/^\$ mediant-durable /m).slice(1))
  .map((step) => ({ line: step.split('\n')[0], shown: step.slice(step.indexOf('\n') + 1) }));

const ID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g;
const withoutVariableParts = (text) =>
  text
    .replace(ID, '<id>')
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, '<time>')
    .replace(/\d+ (s|min)\b/g, '<duration>')
    .replace(/(127\.0\.0\.1):\d+/, '$1')
    .replace(/ +/g, ' ');

@Durable('orders.placed')
class OrderPlaced {
  constructor(readonly orderId: string) {}
}

@Durable('payments.charged')
class CardCharged {
  constructor(readonly orderId: string) {}
}

@Durable('invoices.write')
class WriteInvoice extends Command {
  constructor(readonly orderId: string) {
    super();
  }
}

let isFixed = false;
function failUntilFixed(message) {
  if (!isFixed) throw new Error(message);
}

@Saga('checkout', { initial: () => ({ isPaid: false }) })
class Checkout {
  @StartedBy(OrderPlaced, ({ orderId }) => orderId)
  placed(_, saga) {
    saga.setTimeout('payment', 3600);
  }

  @ContinuedBy(CardCharged, ({ orderId }) => orderId)
  charged(_, saga) {
    failUntilFixed('Unknown currency');
    saga.state.isPaid = true;
  }

  @OnTimeout('payment')
  expired() {}
}

async function stageIncident(invoiced) {
  const options = { queue: 'mediant', pgBoss: { schema: 'mediant' }, retry: { limit: 5 } };
  const auditor = await open(options);
  await auditor.work([on(EventHandler, OrderPlaced, () => {}, { name: 'audit' })]);
  await auditor.durable.stop();

  const { durable, work } = await open(options);
  const sendReceipt = ({ orderId }) => orderId === 'o-2' && failUntilFixed('Mailbox is full');
  const writeInvoice = ({ orderId }) => failUntilFixed('No tax rate') ?? invoiced.push(orderId);
  await work(
    [
      Checkout,
      on(EventHandler, OrderPlaced, sendReceipt, { name: 'send-receipt' }),
      on(CommandHandler, WriteInvoice, writeInvoice),
    ],
    {
      isPermanent: ({ message }) => message !== 'Mailbox is full',
      retryAfter: (_, { attempt }) => (attempt < 3 ? 0 : 3600),
    },
  );
  await durable.publish(new OrderPlaced('o-1'));
  await durable.publish(new OrderPlaced('o-2'), { correlationId: 'request-81' });
  await eventually(() => durable.sagas.list(Checkout)).toHaveLength(2);
  await durable.publish(new CardCharged('o-1'));
  const request = { correlationId: 'request-64', metadata: { tenant: 'acme' }, orderKey: 'k' };
  for (const orderId of ['o-7', 'o-8', 'o-9'])
    await durable.send(new WriteInvoice(orderId), request);
  await eventually(() => durable.status()).toMatchObject({ dead: 4, retrying: 1 });
  isFixed = true;
  return durable;
}

/** Whether each job that is due has been delivered or, if its handler is absent, parked. */
async function isIdle() {
  const { rows } = await db.query(
    `SELECT FROM mediant.job
     WHERE name <> 'mediant/dead' AND state <= 'active' AND NOT blocked AND start_after <= now()`,
  );
  return rows.length === 0;
}

/** The URL of a port on which nothing listens any more. */
async function closedDatabaseUrl() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return `postgres://127.0.0.1:${port}/shop`;
}

it('prints what the runbook shows, and repairs the incident', { tags: ['slow'] }, async () => {
  const invoiced = [];
  const durable = await stageIncident(invoiced);

  // A command takes the start of an id that an earlier command has printed.
  const realPrefixes = new Map();
  for (const { line, shown } of steps) {
    await eventually(isIdle).toBe(true);
    const isOutage = shown.includes('ECONNREFUSED');
    const args = line.split(' ').map((arg) => realPrefixes.get(arg) ?? arg);
    const { code, stdout, stderr } = await runCli(
      isOutage ? await closedDatabaseUrl() : db.database,
      ['--schema', 'mediant', ...args],
    );

    const [expected, ellipsis] = withoutVariableParts(shown).split(/^(\.\.\.)\n/m);
    const printed = withoutVariableParts(stdout + stderr);
    expect({ line, code, text: ellipsis ? printed.slice(0, expected.length) : printed }).toEqual({
      line,
      code: isOutage ? 1 : 0,
      text: expected,
    });
    for (const [index, id] of (shown.match(ID) ?? []).entries())
      realPrefixes.set(id.slice(0, 8), stdout.match(ID)[index].slice(0, 8));
  }

  expect(invoiced).toEqual(['o-7', 'o-9']);
  expect(await durable.deadLetters()).toEqual([]);
  expect(await durable.sagas.get(Checkout, 'o-1')).toMatchObject({ state: { isPaid: true } });
  expect(await durable.sagas.get(Checkout, 'o-2')).toMatchObject({ status: 'completed' });
});

it('describes every command and option of the help', { tags: ['slow'] }, () => {
  const commands = [...HELP.matchAll(/^ {2}([a-z]+) /gm)].map(([, command]) => `\`${command}`);
  const options = HELP.match(/--(?!help)[a-z-]+/g);
  expect(commands).toContain('`retrying');
  expect([...commands, ...options].filter((word) => !page.includes(word))).toEqual([]);
});
