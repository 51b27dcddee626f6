import { ErrorHandler, IEvent } from '@mediant/core';
import { Inject, Injectable } from '@nestjs/common';
import { Alerts } from './services.js';

@Injectable()
export class FailureReporter {
  constructor(@Inject(Alerts) private readonly alerts: Alerts) {}

  @ErrorHandler(IEvent)
  report(event: object, error: unknown): void {
    this.alerts.raise(event, error);
  }
}
