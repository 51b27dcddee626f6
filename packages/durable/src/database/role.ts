// A transactional handler may switch to a role that has no rights on our tables, as row-level
// security needs. Our statements in its transaction then run as the connection's own role.
import type { Db } from 'pg-boss';

/** Who a connection acts as. `SET SESSION AUTHORIZATION` and `SET ROLE` change these. */
export interface Identity {
  readonly user: string;
  readonly role: string;
}

/** Selects an {@link Identity}. */
export const IDENTITY_COLUMNS = `session_user::text AS "user", current_setting('role') AS role`;

/**
 * Runs `work` as `own` in the transaction `db`, and then switches back to `current`.
 *
 * @param isOwnConnection False for the application's connection, whose session we must not change.
 */
export async function runAs<Result>(
  db: Db,
  own: Identity,
  current: Identity,
  isOwnConnection: boolean,
  work: () => Promise<Result>,
): Promise<Result> {
  if (current.user === own.user && current.role === own.role) return work();
  const isUserChanged = current.user !== own.user;
  async function switchTo({ user, role }: Identity, isLocal: boolean): Promise<void> {
    const set = 'SELECT set_config($1, $2, $3)';
    if (isUserChanged) await db.executeSql(set, ['session_authorization', user, isLocal]);
    await db.executeSql(set, ['role', role, isLocal]);
  }
  // On our connection, the first switch is for the session and the second for the transaction. So a
  // handler that left out `LOCAL` does not pass its role on to the connection's next user. If `work`
  // fails, the rollback that must follow undoes the first switch.
  await switchTo(own, !isOwnConnection);
  const result = await work();
  await switchTo(current, true);
  return result;
}
