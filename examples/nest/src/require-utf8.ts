import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { BadRequestException, type RawBodyRequest } from '@nestjs/common';

/**
 * Middleware that refuses a body whose invalid bytes Express has replaced, which garbles the text.
 * Express itself decodes a body that declares UTF-16 or UTF-32, and refuses other charsets.
 */
export function requireUtf8(
  { rawBody, headers }: RawBodyRequest<IncomingMessage>,
  _: unknown,
  next: () => void,
): void {
  const isOtherUnicode = /charset="?utf-(16|32)/i.test(headers['content-type'] ?? '');
  if (rawBody && !isOtherUnicode && !isUtf8(rawBody)) {
    throw new BadRequestException('The body is not UTF-8. Encode it as UTF-8.');
  }
  next();
}
