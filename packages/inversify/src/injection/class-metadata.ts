import type { ClassMetadata } from '@inversifyjs/core';
import { type Class, MediatorError } from '@mediant/core';
import { injectable } from 'inversify';
import { summarizeError, tokenName } from '../diagnostics.js';

// The `inversify` package does not export a function that reads class metadata, so we repeat its
// key. Importing one from @inversifyjs/core could install a second copy of that package, because
// Inversify pins it to an exact version.
const CLASS_METADATA_KEY = '@inversifyjs/core/classMetadataReflectKey';

const reflect = Reflect as {
  getOwnMetadata?(key: string, target: object): unknown;
  hasOwnMetadata?(key: string, target: object): boolean;
};

/** The metadata that Inversify's decorators stored on this class. Base classes are not read. */
export function metadataOf(type: Class<unknown>): ClassMetadata | undefined {
  return reflect.getOwnMetadata?.(CLASS_METADATA_KEY, type) as ClassMetadata | undefined;
}

/**
 * Calls `bind` for a class that need not have `@injectable()`. If Inversify refuses the class, the
 * error tells the user to add the missing `@inject`.
 */
export function bindAsInjectable<Result>(type: Class, bind: () => Result): Result {
  if (type.length > 0 && reflect.hasOwnMetadata?.('design:paramtypes', type)) {
    try {
      // Inversify reads the parameter types that the compiler emitted only in `@injectable()`.
      injectable()(type);
    } catch {
      // The decorator throws if the class has it already.
    }
  }
  try {
    return bind();
  } catch (cause) {
    throw new MediatorError(
      'MISSING_INJECT',
      `${tokenName(type)} cannot be injected: ${summarizeError(cause)}. Put @inject(token) on every constructor parameter.`,
      { cause },
    );
  }
}
