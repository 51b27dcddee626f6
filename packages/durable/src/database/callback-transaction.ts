import { AsyncResource } from 'node:async_hooks';
import { MediatorError } from '@mediant/core';

/** A transaction whose callback is held open until `commit` or `rollback` is called. */
export interface CallbackTransaction {
  readonly handle: unknown;
  /**
   * Runs `work` in the callback's async context, where some ORMs keep the transaction for their
   * repositories.
   */
  runInside<Result>(work: () => Result): Result;
  commit(): Promise<void>;
  /** It never rejects, because the caller has a more useful error. */
  rollback(reason: unknown): Promise<void>;
}

/**
 * Calls `begin`, which is the application's or PGlite's, and resolves once its transaction is open.
 * We end the callback ourselves, so that we can roll back while a handler is still running.
 */
export function openCallbackTransaction(
  begin: (work: (handle: unknown) => Promise<void>) => PromiseLike<unknown>,
): Promise<CallbackTransaction> {
  return new Promise((opened, failed) => {
    let hasCalledWork = false;
    let hasSettled = false;
    let hasRepeatedWork = false;

    const work = (handle: unknown) =>
      new Promise<void>((resolve, reject) => {
        hasRepeatedWork = hasCalledWork;
        hasCalledWork = true;
        if (hasRepeatedWork || hasSettled) return resolve();
        const asyncContext = new AsyncResource('mediant.transaction');
        opened({
          handle,
          runInside: (action) => asyncContext.runInAsyncScope(action),
          async commit() {
            const hasSettledEarly = hasSettled;
            resolve();
            await ended;
            if (hasSettledEarly) throw didNotWait();
            if (hasRepeatedWork) throw repeatedWork();
          },
          async rollback(reason) {
            // Some ORMs take a rejection with `undefined` for a success.
            reject(reason ?? new Error('Rolled back'));
            await ended.catch(() => {});
          },
        });
      });

    const ended = (async () => begin(work))().finally(() => {
      hasSettled = true;
    });
    ended.then(() => hasCalledWork || failed(didNotWait()), failed);
  });
}

function didNotWait(): MediatorError {
  return new MediatorError(
    'INVALID_OPTION',
    'The "begin" of defineTransactions() resolved before its work had ended. It must call work(transaction), wait for it, and return the promise of the whole transaction.',
  );
}

function repeatedWork(): MediatorError {
  return new MediatorError(
    'TRANSACTION_ENDED',
    'The transaction did not commit, and the "begin" of defineTransactions() then called its work again. Retry in a behavior outside transactions.run() instead.',
  );
}
