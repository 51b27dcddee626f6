// This package reports to OpenTelemetry through the mediators' `observe` methods. instrument.ts
// observes the dispatches of a mediator, and instrument-durable.ts the storing and delivery of
// durable messages. Both create their spans with spans.ts, and their metrics with metrics.ts.
export { type InstrumentOptions, instrument } from './instrument.js';
export {
  type InstrumentDurableOptions,
  instrumentDurable,
  type ObservableDurableMediator,
} from './instrument-durable.js';
