// biome-ignore lint/suspicious/noTsIgnore: only `module: node16` objects, as it predates require(esm)
// @ts-ignore
export * from './dist/index.js';
