import { expect, it } from 'vitest';
import { run } from '../../../tests/support.ts';

const demo = (...args) => run('node', ['examples/quickstart/dist/main.js', ...args]);

it('walks through a command, a query, a filtered event and a refusal', async () => {
  const { code, stdout } = await demo();
  const [, command, query, filtered, refused] = stdout.split('\n\n');
  expect(code).toBe(0);
  expect(command).toMatch(/ReserveStock.*\n.*SendReceipt.*\n.*"order-1"/);
  expect(query).toContain('{"id":"order-1","sku":"A-1","quantity":2}');
  expect(filtered).toContain('ReserveStock');
  expect(filtered).not.toContain('SendReceipt');
  expect(refused).toContain('- quantity: Too small');
  expect(refused).not.toContain('PlaceOrderHandler');
});

it.each([
  ['\uFEFF{"sku":"Größe 大","quantity":9}', 0, '"sku":"Größe 大","quantity":9}\n\n4.'],
  ['{"quantity":"two"}', 1, '- sku: Invalid input'],
  ['null', 1, '- the order: Invalid input'],
  ['{sku:A-1}', 2, 'The order is not JSON'],
])('takes the order %s', async (order, expectedCode, text) => {
  const { code, stdout, stderr } = await demo(order);
  expect(stdout + stderr).toContain(text);
  expect(code).toBe(expectedCode);
});
