// Vitest runs this once, before the tests on PostgreSQL. It generates Prisma's client.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

export default function generatePrismaClient() {
  const prisma = join(import.meta.dirname, '../../node_modules/prisma/build/index.js');
  execFileSync(process.execPath, [prisma, 'generate', '--schema', 'schema.prisma'], {
    cwd: import.meta.dirname,
    env: {
      ...process.env,
      // Prisma downloads its schema engine unless this names a file. Only migrations need that engine.
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      // This turns off the check for updates, which also sends telemetry.
      CHECKPOINT_DISABLE: '1',
    },
  });
}
