// This exports nothing. It makes the compiler load the declarations of this package's error codes.
export type {} from './error-codes.js';
export { MediantModule } from './mediant-module.js';
export { RequestMediator } from './requests/request-mediator.js';
export type { MediantOptions } from './start-up/options.js';
export { problemDetailsOf } from './validation/bad-requests.js';
export { BodyOf, type MessageClass } from './validation/body-of.js';
export { ValidationFilter } from './validation/exception-filters.js';
