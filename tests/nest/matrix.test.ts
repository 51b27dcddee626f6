// The packed packages, installed outside the checkout, with each Nest that they support.
import { exec } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { workspace } from '../support.ts';
import { jestSettings, PGLITE_FLAG } from '../toolchains/jest-settings.ts';

const EXPECTED = '2 for ann, 400, 2 for ann, 400';
const MINUTES = 60_000;

const home = mkdtempSync(join(tmpdir(), 'mediant-nest-'));
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(VITEST|NODE_ENV|p?npm_config_)/.test(name),
);

/** Runs a command with the given Node first on its path. */
async function shell(command, cwd, node = process.execPath) {
  const env = {
    ...Object.fromEntries(inherited),
    PATH: dirname(node) + delimiter + process.env.PATH,
  };
  const { stdout } = await promisify(exec)(command, { cwd, env }).catch((error) => {
    throw new Error(error.message + error.stdout);
  });
  return stdout.trim();
}

const tarballs = (...names) => names.map((name) => `${home}/mediant-${name}-*.tgz`).join(' ');
const nest = (version, ...names) => names.map((name) => `@nestjs/${name}@${version}`).join(' ');
const install = 'npm install --loglevel error --no-audit --no-fund --prefer-offline';

function edit(file, change) {
  writeFileSync(file, change(readFileSync(file, 'utf8')));
}

beforeAll(
  () => shell(`npx --yes pnpm@10 --filter '@mediant/*' pack --pack-destination ${home}`, workspace),
  5 * MINUTES,
);
afterAll(() => rmSync(home, { recursive: true, force: true }), 5 * MINUTES);

// `pnpm test` runs them on Nest 12.
it.each(['11', '11.0.1'])(
  "the package's own tests pass on Nest %s",
  async (version) => {
    const folder = join(home, `tests-${version}`);
    mkdirSync(folder);
    for (const path of [
      'packages/nestjs/test',
      'packages/core/test/fixtures.ts',
      'tests/support.ts',
      'tests/database.ts',
      'tests/pglite-template.js',
    ]) {
      cpSync(join(workspace, path), join(folder, path), { recursive: true });
    }
    // This file tests the manual, and needs the repository's compiler.
    rmSync(join(folder, 'packages/nestjs/test/migration/guide.test.ts'));
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    writeFileSync(
      join(folder, 'vitest.config.js'),
      `export default { oxc: { target: 'node20', decorator: { legacy: true } }, test: { testTimeout: ${MINUTES}, tags: [{ name: 'slow' }] } };`,
    );
    const packages = [
      tarballs('core', 'nestjs', 'validation', 'durable', 'testing'),
      nest(
        version,
        'common',
        'core',
        'testing',
        'microservices',
        'platform-express',
        'platform-fastify',
      ),
      // These two have no 11.0.1.
      nest(version.slice(0, 4), 'websockets', 'platform-ws'),
      '@nestjs/graphql@13 @nestjs/apollo@13 @apollo/server@5 graphql@16 ws@8',
      '@as-integrations/express5@1 @as-integrations/fastify@3',
      'class-transformer@0.5 class-validator@0.15 fast-check@4',
      '@nestjs/cqrs@11 rxjs@7 reflect-metadata vitest@4 zod@4',
      'pg-boss@12 pg@8 @opentelemetry/api@1 @electric-sql/pglite@0.6',
    ];
    // The first Fastify adapters of Nest 11 name Nest 10 as their peer.
    await shell(`${install} --legacy-peer-deps ${packages.join(' ')}`, folder);
    expect(await shell('npx vitest run --no-color', folder)).toMatch(/Tests +\d+ passed/);
  },
  10 * MINUTES,
);

/** The settings that the manual gives. */
function followJestRecipe(folder) {
  const recipe = jestSettings('ts-jest');
  edit(join(folder, 'test/jest-e2e.json'), (text) =>
    JSON.stringify({ ...JSON.parse(text), ...recipe }),
  );
  edit(join(folder, 'package.json'), (text) => {
    const manifest = JSON.parse(text);
    return JSON.stringify({ ...manifest, jest: { ...manifest.jest, ...recipe } });
  });
}

it.each([
  { title: 'Nest 11, CommonJS', version: 11, flags: '--strict', suffix: '' },
  {
    title: 'Nest 12, CommonJS',
    version: 12,
    flags: '--type cjs --no-observe --skip-skills',
    suffix: '',
  },
  {
    title: 'Nest 12, ESM',
    version: 12,
    flags: '--type esm --no-observe --skip-skills',
    suffix: '.js',
  },
])(
  'a project from `nest new` builds, serves and passes its tests: $title',
  async ({ title, version, flags, suffix }) => {
    // Nest 12's command line and its Jest need a later Node than Nest does.
    const node =
      version === 12 ? await shell('npx --yes node@24 -p process.execPath', home) : undefined;
    const name = title.replace(/\W+/g, '-').toLowerCase();
    const folder = join(home, name);
    const create = `npx --yes @nestjs/cli@${version} new ${name} --skip-git --skip-install -p npm ${flags}`;
    await shell(create, home, node);
    const packages = [
      tarballs('core', 'nestjs', 'validation', 'durable'),
      nest(version, 'platform-fastify'),
      'zod@4 @electric-sql/pglite@0.6',
    ];
    await shell(`${install} ${packages.join(' ')}`, folder, node);

    const importOf = (names) => `import { ${names} } from './orders${suffix}';\n`;
    cpSync(join(import.meta.dirname, 'orders.ts'), join(folder, 'src/orders.ts'));
    edit(
      join(folder, 'src/app.module.ts'),
      (text) => importOf('OrdersModule') + text.replace('imports: [', 'imports: [OrdersModule'),
    );
    writeFileSync(
      join(folder, 'src/place.ts'),
      `${importOf('placeOrders')}void placeOrders().then(console.log);`,
    );
    writeFileSync(
      join(folder, 'src/orders.spec.ts'),
      `${importOf('placeOrders')}it('places orders', async () => expect(await placeOrders()).toBe('${EXPECTED}'), ${MINUTES});`,
    );
    if (version === 11) followJestRecipe(folder);

    await shell('npm run build', folder, node);
    expect(await shell('node dist/place.js', folder)).toBe(EXPECTED);
    expect(await shell('NO_COLOR=1 npm test 2>&1', folder, node)).toMatch(/Tests:? +2 passed/);
    expect(await shell('NO_COLOR=1 npm run test:e2e 2>&1', folder, node)).toMatch(
      /Tests:? +1 passed/,
    );

    cpSync(join(import.meta.dirname, 'invoices.spec.ts'), join(folder, 'src/invoices.spec.ts'));
    const invoices = 'NO_COLOR=1 npm test 2>&1 -- invoices';
    expect(await shell(`${invoices} -t 'no database'`, folder, node)).toMatch(/Tests.* 1 passed/);
    // Nest 12's projects use Vitest, or already pass the flag to Jest.
    const flag = version === 11 ? PGLITE_FLAG : '';
    expect(await shell(`${flag} ${invoices}`, folder, node)).toMatch(/Tests:? +2 passed/);
  },
  10 * MINUTES,
);
