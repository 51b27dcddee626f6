import { CommandHandler } from '@mediant/core';
import { Run } from '../fixtures.ts';

@CommandHandler(Run)
export default class RunHandler {
  handle() {
    return 'found';
  }
}
