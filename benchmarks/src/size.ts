// Measures core's minified and gzipped size: all of it, and the part that a typical app imports.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { save } from './results.js';

export interface SizeResults {
  readonly whole: number;
  readonly typical: number;
}

async function gzippedSizeOf(names: string): Promise<number> {
  const stdin = {
    contents: `export ${names} from '@mediant/core';`,
    resolveDir: import.meta.dirname,
  };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles.map(({ text }) => text).join(''), { level: 9 }).length;
}

const results: SizeResults = {
  whole: await gzippedSizeOf('*'),
  typical: await gzippedSizeOf('{ createMediator, Command, CommandHandler, EventHandler }'),
};
console.log(results);
save('size', results);
