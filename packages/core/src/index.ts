// The public API of @mediant/core. To follow a message through the code, start at
// dispatch/dispatcher.ts.
export { AggregateRoot } from './aggregates/aggregate-root.js';
export { Applies, type AppliesDecorator } from './aggregates/applies.js';
export type { Awaitable } from './awaitable.js';
export type { AttemptOptions } from './behaviors/helper-calls.js';
export { attempt, itemsOf } from './behaviors/helpers.js';
export type { Class } from './classes.js';
export type {
  HandlerContainer,
  HandlerProvider,
  ResolutionScope,
  StartUp,
  UnregisteredMethod,
} from './contracts/container.js';
export type {
  HandlerInfo,
  HandlerOptions,
  IBehavior,
  ICommandErrorHandler,
  ICommandHandler,
  ICommandPostHandler,
  ICommandPreHandler,
  IErrorHandler,
  IEventErrorHandler,
  IEventHandler,
  IEventPostHandler,
  IEventPreHandler,
  IPostHandler,
  IPreHandler,
  IQueryErrorHandler,
  IQueryHandler,
  IQueryPostHandler,
  IQueryPreHandler,
  IRequestHandler,
  IStreamHandler,
  IStreamQueryHandler,
  MessageOf,
  Stage,
  Targets,
} from './contracts/handlers.js';
export type {
  EventMediationSettings,
  EventPolicy,
  MediationSettings,
  MediatorContext,
  MediatorObserver,
  Next,
  ObservedDispatch,
} from './contracts/mediator.js';
export {
  ICommandMediator,
  IEventMediator,
  IMediator,
  IQueryMediator,
  Mediator,
  type MediatorScope,
  type Subscription,
} from './contracts/mediator.js';
export {
  type AttemptObserver,
  attemptOf,
  type ObservedAttempt,
  observeAttempts,
} from './dispatch/attempt-observers.js';
export { type HandlerFailure, PublishError } from './dispatch/publish-error.js';
export type { AmbientStorage, MediatorOptions } from './dispatch/settings.js';
export { isMediatorError, type MediatorErrorCodes } from './error-codes.js';
export {
  ConfigurationError,
  MediatorAggregateError,
  MediatorError,
} from './errors.js';
export { formatDiagram, formatPipeline } from './format-handlers.js';
export { isHandler } from './handlers/declarations.js';
export type { HandlerDecorator } from './handlers/decorator-types.js';
export {
  Behavior,
  CommandHandler,
  ErrorHandler,
  EventHandler,
  PostHandler,
  PreHandler,
  QueryHandler,
  StreamQueryHandler,
} from './handlers/decorators.js';
export { createMediator } from './mediator/create-mediator.js';
export {
  currentContext,
  type WhenIdleOptions,
  whenIdle,
  wrappedMediator,
} from './mediator/inspect-mediator.js';
export { Implements, type Marker, marker } from './messages/markers.js';
export {
  Command,
  IEvent,
  type ItemOf,
  type MessageKind,
  type ParsableMessage,
  parseMessage,
  Query,
  type ResultOf,
  StreamQuery,
} from './messages/messages.js';
export type { Target } from './messages/targets.js';
export type { HandlerSource } from './registry/sources.js';
