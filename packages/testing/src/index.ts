// This package has three tools, each built on the one before it.
//
// - `record` (recorder.ts) observes a mediator and returns a `Recording` (recording.ts) to assert
//   on. timeline.ts collects what happens, and format.ts prints it.
// - `RecordingMediator` (recording-mediator.ts) is a recorded mediator with stubs in place of
//   handlers.
// - `createTestContext` (test-context.ts) makes a context, with such a mediator, for calling one
//   handler.
export { record } from './recorder.js';
export type { Matcher, RecordedDispatch, RecordedHandler, Recording } from './recording.js';
export { RecordingMediator } from './recording-mediator.js';
export { createTestContext, type TestContext, type TestContextOptions } from './test-context.js';
