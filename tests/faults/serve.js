// The side of `service.ts` that runs in the service's process.

/** The settings that the test started this service with. */
export const settings = JSON.parse(process.argv[2]);

/** Tells the test what has happened, and when, without using the database. */
export const report = (what) => process.send({ report: { ...what, at: Date.now() } });

/** Tells the test that the service is working, and lets it call `stop` and these functions. */
export function serve(durable, functions = {}) {
  async function stop(options) {
    await durable.stop(options);
    // The process now exits by itself, unless a socket or a timer has been left open.
    process.channel.unref();
  }
  process.on('disconnect', () => process.exit());
  process.on('message', async ({ id, name, args }) =>
    process.send({ id, result: await { stop, ...functions }[name](...args) }),
  );
  process.send({ id: 0 });
}
