export type { Awaitable } from './awaitable.js';
export { attempt } from './behaviors/attempt.js';
export { itemsOf } from './behaviors/items-of.js';
export type { AttemptOptions } from './behaviors/next-request.js';
export type { Class } from './classes.js';
export type {
  HandlerContainer,
  HandlerProvider,
  ResolutionScope,
  StartUp,
  UnregisteredMethod,
} from './contracts/container.js';
export type { MediatorContext } from './contracts/context.js';
export type { HandlerInfo, Stage } from './contracts/handler-info.js';
export type { HandlerOptions, MessageOf, Targets } from './contracts/handler-options.js';
export type {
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
  IStreamQueryHandler,
} from './contracts/handlers.js';
export { Mediator, type MediatorScope, type Subscription } from './contracts/mediator.js';
export type { Next } from './contracts/next.js';
export type { MediatorObserver, ObservedDispatch } from './contracts/observer.js';
export type {
  EventMediationSettings,
  EventPolicy,
  MediationSettings,
} from './contracts/settings.js';
export { ICommandMediator, IEventMediator, IMediator, IQueryMediator } from './contracts/tokens.js';
export type { MediatorOptions } from './dispatch/options.js';
export { type HandlerFailure, PublishError } from './dispatch/publish-error.js';
export { isMediatorError, type MediatorErrorCodes } from './error-codes.js';
export {
  ConfigurationError,
  MediatorAggregateError,
  MediatorError,
} from './errors.js';
export { isHandler } from './handlers/declarations.js';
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
export type { Target } from './messages/lineage.js';
export { Implements, type Marker, marker } from './messages/markers.js';
export {
  Command,
  IEvent,
  type ItemOf,
  type MessageKind,
  Query,
  type ResultOf,
  StreamQuery,
} from './messages/messages.js';
export { type ParsableMessage, parseMessage } from './messages/parse-message.js';
export type { HandlerSource } from './registry/sources.js';
export { formatDiagram } from './wiring/diagram.js';
export { formatPipeline } from './wiring/pipeline-listing.js';
