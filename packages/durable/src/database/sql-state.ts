// PostgreSQL's error codes, and how to find one in an ORM's error.

export const NO_ACTIVE_SQL_TRANSACTION = '25P01';
/** The code of every statement that follows a failed one in the same transaction. */
export const IN_FAILED_SQL_TRANSACTION = '25P02';
export const SERIALIZATION_FAILURE = '40001';

/**
 * Each ORM wraps the driver's error in its own way, so we look for the code in any member with a
 * name such as `code` or `originalCode`, a few levels deep.
 */
export function hasSqlState(error: unknown, sqlState: string, depth = 4): boolean {
  if (typeof error !== 'object' || error === null || depth === 0) return false;
  return ['cause', ...Object.keys(error)].some((key) => {
    const value = Reflect.get(error, key);
    if (value === sqlState) return /^(code|originalCode|sqlState|errno)$/.test(key);
    return (
      !Array.isArray(value) && !ArrayBuffer.isView(value) && hasSqlState(value, sqlState, depth - 1)
    );
  });
}
