import { ErrorHandler, IEvent } from '@mediant/core';
import { Inject, Injectable } from '@nestjs/common';
import { UnhandledExceptionBus } from '@nestjs/cqrs';
import { Alerts } from './services.js';

@Injectable()
export class FailureReporter {
  constructor(
    @Inject(Alerts) private readonly alerts: Alerts,
    @Inject(UnhandledExceptionBus) failures: UnhandledExceptionBus,
  ) {
    failures.subscribe(({ cause, exception }) => this.alerts.raise(cause, exception));
  }

  @ErrorHandler(IEvent)
  report(event: object, error: unknown): void {
    this.alerts.raise(event, error);
  }
}
