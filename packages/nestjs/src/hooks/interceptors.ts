// An RxJS callback runs in the async context of whoever emitted. With a shared connection or a shared
// subject, that is another user's request. These put an interceptor's request back.
import type { CallHandler, NestInterceptor } from '@nestjs/common';
import { Observable } from 'rxjs';
import { resumeIn, type Store } from '../requests/request-storage.js';

/** The interceptor, all that its `next.handle()` runs, and the results of that stay in a request. */
export function keepInterceptorIn(store: Store, interceptor: NestInterceptor): NestInterceptor {
  const keep = (next: CallHandler): CallHandler => ({
    handle: () => resumeIn(store, () => keepObservableIn(store, next.handle())),
  });
  return {
    intercept: (context, next) => resumeIn(store, () => interceptor.intercept(context, keep(next))),
  };
}

/** An observable that is subscribed to, and that notifies its subscriber, in a request. */
export function keepObservableIn<T>(store: Store, source: Observable<T>): Observable<T> {
  return new Observable((subscriber) =>
    resumeIn(store, () =>
      source.subscribe({
        next: (value) => resumeIn(store, () => subscriber.next(value)),
        error: (error) => resumeIn(store, () => subscriber.error(error)),
        complete: () => resumeIn(store, () => subscriber.complete()),
      }),
    ),
  );
}
