import { ConfigurationError, isMediatorError, MediatorError } from '@mediant/core';
import { expect, test, vi } from 'vitest';

test('accepts single and aggregate errors, and compares the code if one is given', () => {
  const single = new MediatorError('NO_HANDLER', 'message');
  const aggregate = new ConfigurationError([single]);

  expect([single, aggregate].every((error) => isMediatorError(error))).toBe(true);
  expect(isMediatorError(single, 'NO_HANDLER')).toBe(true);
  expect(isMediatorError(aggregate, 'INVALID_CONFIGURATION')).toBe(true);
  expect(isMediatorError(aggregate, 'NO_HANDLER')).toBe(false);
});

test('refuses anything else, even with the same code', () => {
  const lookalike = Object.assign(new Error(), { name: 'MediatorError', code: 'NO_HANDLER' });
  for (const value of [lookalike, 'NO_HANDLER', null, undefined]) {
    expect(isMediatorError(value)).toBe(false);
    expect(isMediatorError(value, 'NO_HANDLER')).toBe(false);
  }
});

test('accepts an error from another copy of core', async () => {
  vi.resetModules();
  const other = await import('@mediant/core');

  expect(other.isMediatorError).not.toBe(isMediatorError);
  expect(isMediatorError(new other.MediatorError('MAX_DEPTH', ''), 'MAX_DEPTH')).toBe(true);
  expect(other.isMediatorError(new ConfigurationError([]))).toBe(true);
});
