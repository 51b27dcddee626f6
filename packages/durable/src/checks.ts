// Checks of the options and names that users give. Every folder of the package uses them.
import { MediatorError } from '@mediant/core';

/** The largest number that PostgreSQL's `integer` holds. */
export const MAX_INTEGER = 2 ** 31 - 1;

/** Ten years. */
export const MAX_DELAY_SECONDS = 10 * 365 * 24 * 3600;

/** Completes the sentence "Give it a name of ..." in error messages. */
export const NAME_RULE = 'up to 200 letters, digits and _ . : / @ -';

const NAME = /^[\p{L}\p{N}_.:/@-]{1,200}$/u;

/** Throws `INVALID_OPTION` unless `isValid`. `expected` completes the sentence "It must be ...". */
export function requireOption(isValid: boolean, option: string, expected: string): void {
  if (!isValid) throw new MediatorError('INVALID_OPTION', `"${option}" must be ${expected}.`);
}

export function requireWholeNumbers(
  options: Record<string, number>,
  min: number,
  max = Infinity,
): void {
  for (const [option, value] of Object.entries(options)) {
    requireOption(
      Number.isInteger(value) && value >= min && value <= max,
      option,
      `a whole number, ${max === Infinity ? `${min} or more` : `from ${min} to ${max}`}`,
    );
  }
}

export function requireDelay(seconds: number, option: string): void {
  const isValid = seconds >= 0 && seconds <= MAX_DELAY_SECONDS && typeof seconds === 'number';
  requireOption(isValid, option, `from 0 to ${MAX_DELAY_SECONDS}`);
}

/** Whether a message, a handler or a value can be stored under this name. */
export function isValidName(name: unknown): name is string {
  return typeof name === 'string' && NAME.test(name);
}

export function isUuid(value: unknown): boolean {
  return typeof value === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value);
}
