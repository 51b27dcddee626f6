// A TCP relay on loopback in front of the test database, with which a test breaks the network.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** Starts a relay to the database at `databaseUrl`. Connect to the `url` that it resolves to. */
export async function startRelay(databaseUrl) {
  const target = new URL(databaseUrl);
  const links = new Set();
  let isCutOff = false;
  let bytesPerSecond = Infinity;

  // With `allowHalfOpen`, a silent link does not answer a client that closes its side.
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    const upstream = connect({ host: target.hostname, port: Number(target.port), noDelay: true });
    const link = { sockets: [client, upstream], isSilent: isCutOff };
    links.add(link);
    for (const [from, to] of [link.sockets, link.sockets.toReversed()]) {
      from.on('data', (data) => {
        if (link.isSilent) return;
        to.write(data);
        if (bytesPerSecond === Infinity) return;
        from.pause();
        setTimeout(() => from.resume(), (1000 * data.length) / bytesPerSecond);
      });
      from.on('end', () => link.isSilent || to.end());
      from.on('close', () => link.isSilent || to.end());
      from.on('error', () => {});
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = new URL(target);
  url.host = `127.0.0.1:${server.address().port}`;

  function silence() {
    for (const link of links) link.isSilent = true;
  }
  function reset() {
    for (const { sockets } of links) for (const socket of sockets) socket.destroy();
    links.clear();
  }

  return {
    url: url.href,
    /** The open connections carry nothing any more, and neither side is told. New ones work. */
    silence,
    /** Like `silence`, but new connections are silent too, until `restore` is called. */
    cutOff() {
      isCutOff = true;
      silence();
    },
    /** New connections work again. Those that are silent stay so. */
    restore() {
      isCutOff = false;
    },
    /** Each connection carries no more than this from now on. */
    throttle(limit) {
      bytesPerSecond = limit;
    },
    /** Closes the open connections, so that both sides notice. */
    reset,
    async close() {
      reset();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
