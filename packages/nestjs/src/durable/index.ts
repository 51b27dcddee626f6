// The entry point `@mediant/nestjs/durable`. It is separate so that @mediant/durable stays
// optional.
export { MediantDurableModule, type MediantDurableOptions } from './durable-module.js';
