import type { IncomingMessage } from 'node:http';
import { Inject, Injectable, Scope } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';

/** Takes the user's name from a header, unchecked. A real application would authenticate. */
@Injectable({ scope: Scope.REQUEST })
export class CurrentUser {
  readonly name: string;

  constructor(@Inject(REQUEST) request: IncomingMessage | undefined) {
    this.name = String(request?.headers['x-user'] ?? '');
  }
}
