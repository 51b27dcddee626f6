// Preloaded into the manual's programs and the Nest example, so that their `PGlite.create()` starts from the template.
import { PGlite } from '@electric-sql/pglite';
import { createPglite } from './pglite-template.js';

const create = PGlite.create.bind(PGlite);
PGlite.create = (...args) => (args.length === 0 ? createPglite() : create(...args));
