import type { Type } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';

// Nest starts modules in descending order of `distance` from the root module, and closes them in
// the reverse order. These distances are below the root's.
const DISTANCES = { first: -2, second: -1 };

/** Makes a module start after all of the application's modules, and close before them. */
export function closeEarly(
  modules: ModulesContainer,
  type: Type,
  place: keyof typeof DISTANCES,
): void {
  for (const module of modules.values()) {
    if (module.metatype === type) module.distance = DISTANCES[place];
  }
}
