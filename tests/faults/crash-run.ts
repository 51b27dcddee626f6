import { exec, fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { createDurableMediator } from '@mediant/durable';
import { onTestFinished } from 'vitest';
import { durableOptions } from './counted.js';

/** Stops the database server without a shutdown, and starts it again. */
export async function crashDatabase() {
  await promisify(exec)(process.env.TEST_DATABASE_RESTART);
  await sleep(500);
}

/** Starts a publisher and three processes of a worker script, and gives ways to break them. */
export async function startCrashRun(db, workerScript) {
  const durable = await createDurableMediator({ database: db.database, ...durableOptions });
  const started = [];
  onTestFinished(async () => {
    for (const worker of started) worker.kill('SIGKILL');
    await durable.stop();
    await db.close();
  });

  const crashes = [];
  async function startWorker() {
    const worker = fork(new URL(workerScript, import.meta.url), [db.database], { execArgv: [] });
    started.push(worker);
    worker.once('exit', (code, signal) => signal === 'SIGKILL' || crashes.push(code));
    const [message] = await Promise.race([once(worker, 'message'), once(worker, 'exit')]);
    if (message !== 'working') throw new Error(`A worker ended with ${message} while starting.`);
    return worker;
  }
  const workers = await Promise.all([1, 2, 3].map(startWorker));

  return {
    durable,
    /** The exit codes of the workers that ended without being killed. */
    crashes,
    count: async (from) => (await db.query(`SELECT count(*)::int AS n FROM ${from}`)).rows[0].n,
    /** Kills one of the three workers, and starts another in its place. */
    async replaceWorker(index) {
      workers[index].kill('SIGKILL');
      workers[index] = await startWorker();
    },
    crashDatabase,
  };
}
