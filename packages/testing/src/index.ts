export {
  type Matcher,
  type RecordedDispatch,
  type RecordedHandler,
  type Recording,
  record,
} from './recording.js';
export { RecordingMediator } from './recording-mediator.js';
export { createTestContext, type TestContext, type TestContextOptions } from './test-context.js';
