import { Pool, type PoolConfig } from 'pg';

export function createPool(config: PoolConfig) {
  const pool = new Pool(config);
  // A client reports its own error, whether it is idle or in use. The pool only repeats it.
  pool.on('connect', (client) => client.on('error', (error) => console.error(error)));
  pool.on('error', () => {});
  return pool;
}
