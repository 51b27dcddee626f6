import { resolve } from 'node:path';
import { startApp } from './app.js';

const {
  DATABASE_URL,
  DATA_DIR = resolve(import.meta.dirname, '../.data'),
  PORT = '3000',
} = process.env;

const app = await startApp({ databaseUrl: DATABASE_URL, dataDir: DATA_DIR, port: Number(PORT) });

for (const signal of ['SIGTERM', 'SIGINT']) {
  process.once(signal, async () => {
    await app.stop();
    console.log('Stopped');
  });
}
console.log(`Listening on ${app.url}, described at ${app.url}/openapi.json`);
