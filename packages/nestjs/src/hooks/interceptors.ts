// An RxJS callback runs in the async context of the code that emitted the value. With a shared
// connection or a shared subject, that can be another user's request. The wrappers in this file
// switch back to the request that the interceptor or the observable belongs to.
import type { CallHandler, NestInterceptor } from '@nestjs/common';
import { Observable } from 'rxjs';
import { type RequestStore, runInStore } from '../requests/request-storage.js';

/**
 * Wraps an interceptor so that three things run in the store's request: the interceptor itself,
 * everything that its `next.handle()` starts, and the operators that it adds to `next.handle()`.
 */
export function bindInterceptor(
  store: RequestStore,
  interceptor: NestInterceptor,
): NestInterceptor {
  const bindCallHandler = (next: CallHandler): CallHandler => ({
    handle: () => runInStore(store, () => bindObservable(store, next.handle())),
  });
  return {
    intercept: (context, next) =>
      runInStore(store, () => interceptor.intercept(context, bindCallHandler(next))),
  };
}

/**
 * Wraps an observable so that subscribing to it, and each notification, run in the store's request.
 */
export function bindObservable<T>(store: RequestStore, source: Observable<T>): Observable<T> {
  return new Observable((subscriber) =>
    runInStore(store, () =>
      source.subscribe({
        next: (value) => runInStore(store, () => subscriber.next(value)),
        error: (error) => runInStore(store, () => subscriber.error(error)),
        complete: () => runInStore(store, () => subscriber.complete()),
      }),
    ),
  );
}
