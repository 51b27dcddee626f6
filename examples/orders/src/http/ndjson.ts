import { Readable } from 'node:stream';

/**
 * Streams items as lines of JSON, and reads them only as fast as the client does. The first item is
 * awaited before the response starts, so that an error such as a 401 can still set the status.
 */
export async function toNdjson(items: AsyncIterable<unknown>): Promise<Readable> {
  const iterator = items[Symbol.asyncIterator]();
  const first = await iterator.next();

  async function* lines(): AsyncIterable<string> {
    for (let step = first; !step.done; step = await iterator.next()) {
      yield `${JSON.stringify(step.value)}\n`;
    }
  }
  return Readable.from(lines(), { objectMode: false });
}
