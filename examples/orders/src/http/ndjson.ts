import { Readable } from 'node:stream';

/**
 * One line for each item, read only as fast as the client takes them. The first item is awaited
 * here, so that a refusal can still be answered with its own status.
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
