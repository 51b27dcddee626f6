import { getClassMetadata } from '@inversifyjs/core';
import type { Class } from '@mediant/core';
import type { Newable } from 'inversify';

/** Inversify builds a subclass that has no constructor with no arguments, and says nothing. */
export function losesInheritedArguments(type: Class<unknown>): boolean {
  const base: Class | undefined = Object.getPrototypeOf(type);
  if (!base?.prototype || injectsArguments(type) || /\bconstructor\s*\(/.test(String(type)))
    return false;
  return injectsArguments(base) || losesInheritedArguments(base);
}

function injectsArguments(type: Class<unknown>): boolean {
  try {
    return getClassMetadata(type as Newable).constructorArguments.length > 0;
  } catch {
    // A library's class, such as EventEmitter, whose parameters are not meant to be injected.
    return false;
  }
}
