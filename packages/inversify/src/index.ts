export { type AddMediatorOptions, addMediator } from './add-mediator.js';
export { bindScoped, bindScopeValue, type ScopedFactory } from './bind-scoped.js';
// This exports nothing. It makes the compiler load the declarations of this package's error codes.
export type {} from './error-codes.js';
