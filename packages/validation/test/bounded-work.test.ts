import { expect, it } from 'vitest';
import { run } from '../../../tests/support.ts';

it('adds work that is at most proportional to the input and the reported paths', {
  tags: ['slow'],
}, async () => {
  const { code, stdout, stderr } = await run('node', [`${import.meta.dirname}/count-steps.js`]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  const refusals = stdout.trim().split('\n').map(JSON.parse);
  expect(refusals).toHaveLength(80);

  // A report has at most 100 paths, and none is longer than the input is deep.
  for (const { spec, small, large } of refusals) {
    const subject = JSON.stringify({ spec, small, large });
    const growthOf = (measure) => large[measure] / small[measure];
    expect(small.steps, subject).toBeGreaterThan(0);
    expect(large.steps, subject).toBeLessThan(400 * (large.size + large.reported));
    expect(growthOf('steps'), subject).toBeLessThan(
      1.5 * Math.max(growthOf('size'), growthOf('reported')),
    );
  }
});
