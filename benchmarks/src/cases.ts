/**
 * One row of the results table. Each entry is named `contender/scenario/size`, which is the
 * argument of measure.ts.
 */
export interface Case {
  readonly title: string;
  /** Times the set-up and the first operation, instead of operations once the process is warm. */
  readonly isStartUp?: boolean;
  readonly ours: string;
  /** `ours` is compared with the fastest of these entries. */
  readonly against: readonly string[];
  /** These entries are measured and shown, but are not part of the ratio. */
  readonly beside?: readonly string[];
  /** How many times as fast `ours` must be, or how many times as long it may take. */
  readonly target?: { readonly fasterBy: number } | { readonly atMost: number };
}

export const cases: readonly Case[] = [
  {
    title: 'a whole use case',
    ours: 'mediant/use-case/100',
    against: ['nest/use-case/100'],
    beside: ['direct/use-case/100'],
  },
  {
    title: 'a whole use case, with `ambient`',
    ours: 'mediant/ambient-use-case/100',
    against: ['nest/use-case/100'],
    beside: ['direct/use-case/100'],
  },
  {
    title: '`send`, singleton handler',
    ours: 'mediant/singleton/100',
    against: ['nest/singleton/100'],
    beside: ['mediatr-ts/singleton/100', 'direct/singleton/100'],
    target: { fasterBy: 1.1 },
  },
  {
    title: '`send`, rotating through all 100 types',
    ours: 'mediant/rotating/100',
    against: ['nest/rotating/100'],
    beside: ['mediatr-ts/rotating/100', 'direct/rotating/100'],
  },
  {
    title: '`send`, transient handler with one dependency',
    ours: 'mediant/transient/100',
    against: ['nest/singleton/100'],
  },
  {
    title: '`publish` to 3 handlers',
    ours: 'mediant/publish/100',
    against: ['mediatr-ts/publish/100', 'nest/publish/100'],
    beside: ['direct/publish/100'],
    target: { fasterBy: 6 },
  },
  {
    title: '`send` with a scoped dependency',
    ours: 'mediant/scoped/100',
    against: ['nest/scoped/100'],
    target: { fasterBy: 40 },
  },
  {
    title: '`send` through a pre-handler, 2 behaviors and a post-handler',
    ours: 'mediant/pipeline/100',
    against: ['mediatr-ts/pipeline/100'],
    target: { fasterBy: 5 },
  },
  {
    title: '`send` with a five-field Zod schema',
    ours: 'mediant/schema/100',
    against: ['direct/schema/100'],
    target: { atMost: 3 },
  },
  {
    title: 'refusing a filter with a fault 16 levels down',
    ours: 'mediant/nested-filter/16',
    against: ['direct/nested-filter/16'],
    target: { atMost: 2 },
  },
  {
    title: 'refusing 100,000 items that each fail a union',
    ours: 'mediant/bad-items/100000',
    against: ['direct/bad-items/100000'],
    target: { atMost: 2 },
  },
  {
    title: '100,000 children that each defer an event, against 10,000',
    ours: 'mediant/deferring/100000',
    against: ['mediant/deferring/10000'],
  },
  {
    title: '`publish` with a filter, against none',
    ours: 'mediant/filtered/100',
    against: ['mediant/publish/100'],
  },
  {
    title: 'a stream, per item',
    ours: 'mediant/stream/100',
    against: ['direct/stream/100'],
  },
  {
    title: '`send`, 10,000 types against 10',
    ours: 'mediant/singleton/10000',
    against: ['mediant/singleton/10'],
    target: { atMost: 1.2 },
  },
  {
    title: '`publish`, 10,000 types against 10',
    ours: 'mediant/publish/10000',
    against: ['mediant/publish/10'],
    target: { atMost: 1.2 },
  },
  {
    title: 'start-up, 1,000 handlers',
    isStartUp: true,
    ours: 'mediant/singleton/1000',
    against: ['nest/singleton/1000'],
  },
  {
    title: 'start-up, 10,000 handlers against 1,000',
    isStartUp: true,
    ours: 'mediant/singleton/10000',
    against: ['mediant/singleton/1000'],
    target: { atMost: 10 },
  },
];

export function entriesOf({ ours, against, beside = [] }: Case): string[] {
  return [ours, ...against, ...beside];
}
