import type { SqlClient } from '@mediant/durable';

/** The user who made the request. The HTTP server provides it to each request's scope. */
export abstract class CurrentUser {
  /** `undefined` for someone who is not signed in. */
  abstract readonly id: string | undefined;
  abstract readonly isAdmin: boolean;
}

export async function findUser(
  database: SqlClient,
  token: string | undefined,
): Promise<CurrentUser> {
  const { rows } = await database.query<CurrentUser>(
    'SELECT id, is_admin AS "isAdmin" FROM users WHERE token = $1',
    [token ?? null],
  );
  return rows[0] ?? { id: undefined, isAdmin: false };
}
