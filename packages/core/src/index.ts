export type { Awaitable } from './awaitable.js';
export type { Class } from './classes.js';
export type { MediatorContext } from './dispatch/context.js';
export {
  ConfigurationError,
  type HandlerFailure,
  MediatorAggregateError,
  MediatorError,
  PublishError,
} from './errors.js';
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
  Next,
} from './handlers/contracts.js';
export type { HandlerOptions, MessageOf, Targets } from './handlers/decorator-types.js';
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
export type { HandlerInfo, Stage } from './handlers/handler-info.js';
export { createMediator } from './mediator/create-mediator.js';
export { Mediator, type MediatorScope, type Subscription } from './mediator/mediator.js';
export type { MediatorObserver, ObservedDispatch } from './mediator/observer.js';
export type { MediatorOptions } from './mediator/options.js';
export type {
  EventMediationSettings,
  EventPolicy,
  MediationSettings,
} from './mediator/settings.js';
export { ICommandMediator, IEventMediator, IMediator, IQueryMediator } from './mediator/tokens.js';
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
export type {
  HandlerContainer,
  HandlerProvider,
  ResolutionScope,
  StartUp,
} from './registry/container.js';
export type { HandlerSource } from './registry/sources.js';
export { formatDiagram } from './wiring/diagram.js';
export { formatPipeline } from './wiring/pipeline-listing.js';
