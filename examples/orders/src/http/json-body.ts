import type { FastifyRequest } from 'fastify';
import { Problem } from '../problem.js';

export const BODY_LIMIT = 64 * 1024;

// This decoder drops a byte-order mark, and throws on invalid UTF-8 instead of garbling it.
const utf8 = new TextDecoder('utf-8', { fatal: true });

export async function parseJsonBody(_: FastifyRequest, body: Buffer): Promise<unknown> {
  if (body.length === 0) return undefined;
  let text: string;
  try {
    text = utf8.decode(body);
  } catch {
    throw new Problem(400, 'The body is not UTF-8. Encode it as UTF-8.');
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the body, which may hold a secret.
    const position = /at position \d+/.exec(String(error));
    throw new Problem(
      400,
      `The body is not valid JSON${position ? ` ${position}` : ''}. Correct its syntax.`,
    );
  }
}
