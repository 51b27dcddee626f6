// The application's end-to-end tests. The same tests run after every step of the guide, so they
// know only its routes and the outside systems that it calls.
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { DurableRuntime } from '@mediant/durable';
import { Test } from '@nestjs/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createPglite } from '../../../../tests/pglite-template.js';
import { gate, project } from '../../../../tests/support.ts';
import { type Step, steps } from './steps.ts';

/** Outside systems that record their calls. The CRM refuses, and the mailer waits for `mail`. */
function fakeServices({ Mailer, Crm, CrmRefusal, Warehouse, Alerts }) {
  const calls = [];
  const raised = [];
  const mail = gate();
  const mailer = {
    async sendReceipt(id) {
      calls.push(`start mailing ${id}`);
      await mail.opened;
      calls.push(`finish mailing ${id}`);
    },
  };
  const crm = {
    async addOrder(id) {
      calls.push(`add ${id} to the CRM`);
      throw new CrmRefusal('unknown customer');
    },
  };
  const warehouse = {
    reserve: async (id) => void calls.push(`reserve ${id}`),
    pack: async (id) => void calls.push(`pack ${id}`),
  };
  const alerts = {
    raise: (cause, error) => raised.push(`${cause.constructor.name}: ${error.message}`),
  };
  const providers = [
    { provide: Mailer, useValue: mailer },
    { provide: Crm, useValue: crm },
    { provide: Warehouse, useValue: warehouse },
    { provide: Alerts, useValue: alerts },
  ];
  const module = { module: class Services {}, global: true, providers, exports: providers };
  return { module, calls, alerts: raised, mail };
}

/** Starts the application as it is after a step. */
async function serveAfter({ files }: Step) {
  const folder = project(files, 'migration-');
  const { AppModule } = await import(join(folder, 'app.module.ts'));
  const { module, ...fakes } = fakeServices(await import(join(folder, 'services.ts')));
  const warnings = [];
  const testing = await Test.createTestingModule({ imports: [AppModule, module] })
    .setLogger({ log() {}, error() {}, warn: (message) => warnings.push(message) })
    .overrideProvider(PGlite)
    .useFactory({ factory: temporaryDatabase })
    .compile();
  const app = testing.createNestApplication({ forceCloseConnections: true });
  await app.listen(0, '127.0.0.1');

  let closing;
  function close() {
    fakes.mail.open();
    closing ??= app.close();
    return closing;
  }
  onTestFinished(close);

  const url = await app.getUrl();
  async function request(method, path) {
    const response = await fetch(url + path, { method });
    return response.ok ? `${response.status} ${await response.text()}` : `${response.status}`;
  }
  return { app, request, warnings, close, ...fakes };
}

async function temporaryDatabase() {
  const database = await createPglite();
  onTestFinished(() => database.close());
  return database;
}

/** Waits until these are the only calls that have been made, in any order. */
const expectCalls = (calls, expected) =>
  vi.waitFor(() => expect(calls.toSorted()).toEqual(expected.toSorted()), {
    interval: 5,
    timeout: 20_000,
  });

/** The steps that `pnpm test` runs: both libraries at work, and then Mediant alone. */
const QUICK_STEPS = ['5-commands', '7-remove-nestjs-cqrs'];

describe('the application places an order', () => {
  for (const step of steps) {
    const tags = QUICK_STEPS.includes(step.name) ? [] : ['slow'];
    it(`after step ${step.name}`, { tags }, async () => {
      const { request, calls, alerts, mail, warnings, close } = await serveAfter(step);

      // The request succeeds although the CRM refuses, and while the mailer is still held up.
      expect(await request('POST', '/orders/A1')).toBe('201 placed');
      expect(await request('GET', '/orders/A1')).toBe('200 placed');

      // Neither handler holds up the other, the saga's command, or the event that it raises.
      const whileMailing = ['add A1 to the CRM', 'start mailing A1', 'reserve A1', 'pack A1'];
      await expectCalls(calls, whileMailing);

      // The guard refuses the same order.
      expect(await request('POST', '/orders/A1')).toBe('403');

      // The failure is reported, and nothing has run twice by the time the application has closed.
      mail.open();
      const all = [...whileMailing, 'finish mailing A1'];
      await expectCalls(calls, all);
      await expectCalls(alerts, ['OrderPlaced: unknown customer']);
      await close();
      expect(calls).toHaveLength(all.length);
      expect(alerts).toHaveLength(1);
      expect(warnings).toEqual([]);
    });
  }
});

it('the last step stores the event, and keeps the failed delivery', {
  tags: ['slow'],
}, async () => {
  const { app, request } = await serveAfter(steps.at(-1));
  await request('POST', '/orders/A1');
  await expect
    .poll(() => app.get(DurableRuntime).deadLetters(), { timeout: 20_000 })
    .toMatchObject([{ name: 'shop.order-placed', handler: 'update-crm' }]);
});
