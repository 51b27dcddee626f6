// Starts a script as a service in a process of its own, and talks to it. `serve.js` is its side.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createDatabase } from '../database.ts';

/**
 * Creates a database with these tables, and a way to start services. It takes the test's context,
 * because concurrent tests cannot use Vitest's global `expect` and `onTestFinished`.
 */
export async function createServices({ expect, onTestFinished }, tables) {
  const db = await createDatabase();
  await db.query(tables);
  const children = [];
  onTestFinished(async () => {
    for (const child of children) child.kill('SIGKILL');
    await db.close();
  });

  /** Resolves once the service is working. */
  async function start(script, settings = {}) {
    const argument = JSON.stringify({ database: db.database, ...settings });
    const child = fork(script, [argument], { execArgv: [] });
    children.push(child);
    const exited = once(child, 'exit');
    const [reports, answers] = [[], []];
    const answerTo = (id) =>
      Promise.race([
        new Promise((resolve) => {
          answers[id] = resolve;
        }),
        exited.then((exit) => Promise.reject(new Error(`The service ended with ${exit}.`))),
      ]);
    child.on('message', ({ id, result, report }) =>
      report ? reports.push(report) : answers[id](result),
    );
    await answerTo(0);

    return {
      /** What the service has passed to `report`. */
      reports,
      /** Calls a function that the service has passed to `serve`. If it throws, the service ends. */
      call(name, ...args) {
        const id = answers.length;
        // If the service has just ended, its exit rejects the call, so the error of `send` is ignored.
        child.send({ id, name, args }, () => {});
        return answerTo(id);
      },
      /** The exit code or the signal, once the process has ended. */
      exit: () => child.exitCode ?? child.signalCode,
      signal: (name) => child.kill(name),
      kill: () => child.kill('SIGKILL') && exited,
    };
  }

  return {
    db,
    start,
    rows: async (text, values?) => (await db.query(text, values)).rows,
    within: (seconds, read, message?) =>
      expect.poll(read, { timeout: seconds * 1000, interval: 250, message }),
  };
}
