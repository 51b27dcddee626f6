// Compares each package's public API with its snapshot in docs/api, or with --update rewrites it.
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const workspace = join(import.meta.dirname, '..');
const reportFolder = join(workspace, 'docs/api');
mkdirSync(reportFolder, { recursive: true });

for (const name of readdirSync(join(workspace, 'packages'))) {
  const projectFolder = join(workspace, 'packages', name);
  const entry = join(projectFolder, 'dist/index.d.ts');
  const silent = { default: { logLevel: 'none' } };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [entry],
          compilerOptions: { target: 'esnext', module: 'nodenext', skipLibCheck: true },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder,
        reportTempFolder: join(workspace, '.scratch/api'),
        // Types that the exports mention are part of the promise too.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  const { succeeded } = Extractor.invoke(config, { localBuild: process.argv.includes('--update') });
  if (!succeeded) {
    console.error(`The API of @mediant/${name} has changed. If that is meant, run: pnpm api`);
    process.exitCode = 1;
  }
}
