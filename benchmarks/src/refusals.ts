// Invalid inputs whose validation errors are expensive to produce.
import { z } from 'zod';
import { times, type Work } from './work.js';

export interface Refusal {
  readonly schema: z.ZodType<object, object>;
  readonly input: object;
}

const filter: z.ZodType = z.lazy(() =>
  z.discriminatedUnion('op', [
    z.object({ op: z.literal('and'), of: z.array(filter) }),
    z.object({ op: z.literal('or'), of: z.array(filter) }),
    z.object({ op: z.literal('eq'), field: z.string(), value: z.string() }),
  ]),
);

/** A filter with a misspelt `op` at the bottom. */
export function nestedFilter(depth: number): Refusal {
  let nested: object = { op: 'qe' };
  for (let level = 0; level < depth; level++) nested = { op: 'and', of: [nested] };
  return { schema: z.object({ filter }), input: { filter: nested } };
}

/** A list in which each item fails a union. */
export function badItems(count: number): Refusal {
  const contact = z.union([z.object({ email: z.string() }), z.object({ phone: z.string() })]);
  return {
    schema: z.object({ contacts: z.array(contact) }),
    input: { contacts: times(count, (phone) => ({ phone })) },
  };
}

/** Repeats a validation that must fail. `refuse` must reject with an error that has `issues`. */
export function refusing(refuse: () => Promise<unknown>): Work {
  return async (count) => {
    for (let n = 0; n < count; n++) {
      const issues = await refuse().then(
        () => [],
        (error) => error.issues,
      );
      if (issues.length === 0) throw new Error('The input was not refused');
    }
  };
}
