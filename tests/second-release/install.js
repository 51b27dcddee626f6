import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

export const workspace = join(import.meta.dirname, '../..');

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/**
 * Makes a project in which `@mediant/core` and `@mediant/durable` are the second release, copies
 * the given scripts into it, and returns its folder, which the caller removes. The folder is inside
 * the workspace, so that the scripts can also import `pg` and the workspace's other packages.
 */
export function installSecondRelease(scripts) {
  mkdirSync(join(workspace, '.scratch'), { recursive: true });
  const project = mkdtempSync(join(workspace, '.scratch/second-release-'));
  writeFileSync(join(project, 'package.json'), '{"type":"module"}');
  for (const script of scripts) cpSync(script, join(project, basename(script)));

  for (const name of ['core', 'durable']) {
    const folder = join(project, 'node_modules/@mediant', name);
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-xzf', join(import.meta.dirname, `${name}.tar.gz`), '-C', folder]);
  }
  installDependencies(project);
  return project;
}

/** The release needs exact versions. The workspace's copies serve for as long as they match. */
function installDependencies(project) {
  const { dependencies } = manifestOf(join(project, 'node_modules/@mediant/durable'));
  let source = join(workspace, 'packages/durable');
  const today = manifestOf(source).dependencies;
  if (Object.entries(dependencies).some(([name, version]) => today[name] !== version)) {
    source = join(project, 'dependencies');
    mkdirSync(source);
    writeFileSync(join(source, 'package.json'), JSON.stringify({ dependencies }));
    execFileSync('npm', ['install', '--ignore-scripts', '--no-audit'], { cwd: source });
  }
  for (const name of Object.keys(dependencies))
    symlinkSync(join(source, 'node_modules', name), join(project, 'node_modules', name));
}
