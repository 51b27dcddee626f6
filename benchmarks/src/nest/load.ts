import { once } from 'node:events';
import { connect } from 'node:net';

const CONNECTIONS = 16;
const BODY = '{"n":41}';
const REQUEST = Buffer.from(
  `POST / HTTP/1.1\r\nhost: localhost\r\nstep: 1\r\ncontent-type: application/json\r\ncontent-length: ${BODY.length}\r\n\r\n${BODY}`,
);

/**
 * Sends requests as fast as a server answers. It uses raw sockets, so that the client is not the
 * bottleneck.
 */
export async function requestsPerSecond(port: number, milliseconds: number): Promise<number> {
  const sockets = Array.from({ length: CONNECTIONS }, () => connect(port, '127.0.0.1'));
  await Promise.all(sockets.map((socket) => once(socket, 'connect')));
  const start = performance.now();
  let count = 0;
  await Promise.all(
    sockets.map(async (socket) => {
      socket.setEncoding('latin1').write(REQUEST);
      for await (const response of socket) {
        if (!response.endsWith('\r\n\r\n42')) throw new Error(`Wrong response: ${response}`);
        count++;
        if (performance.now() - start >= milliseconds) return;
        socket.write(REQUEST);
      }
      throw new Error('The server closed a connection');
    }),
  );
  return (count * 1000) / (performance.now() - start);
}
