import { MediatorError } from '@mediant/core';
import type { ClientConfig } from 'pg';
import { parse } from 'pg-connection-string';

/** The parts of a connection string that can be given as options too. */
const PARTS = ['user', 'password', 'host', 'port', 'database'] as const;

/**
 * Combines a connection string with options, which supply the parts that the string leaves out.
 * `pg` by itself replaces such an option with the string's empty part.
 */
export function connectionConfig(
  connectionString: string,
  options: ClientConfig,
  warn: (warning: MediatorError) => void,
): ClientConfig {
  const given = PARTS.filter((part) => options[part]);
  // `pg` parses a string again for each connection, and so rereads any certificates that it names.
  if (given.length === 0) return { ...options, connectionString };

  // Prisma's URLs have a `schema` parameter, which must not replace pg-boss's option of that name.
  const { schema: _, ...parsed } = parse(connectionString);
  const inString = given.filter((part) => parsed[part]);
  for (const part of inString.filter((each) => parsed[each] !== String(options[each]))) {
    warn(
      new MediatorError(
        'QUEUE_WARNING',
        `"pgBoss.${part}" is not used, because the connection string has a ${part} too. Remove one of them.`,
      ),
    );
  }
  if (inString.length === given.length) return { ...options, connectionString };
  const filled = PARTS.map((part) => [part, parsed[part] || options[part]]);
  return { ...options, ...parsed, ...Object.fromEntries(filled) };
}
