import { expect, it } from 'vitest';
import { limited } from './limiter.ts';

it('lets nothing clip and nothing jump, across blocks too, and leaves the rest alone', async () => {
  const blocks = [0, 1, 2].map(() => new Float32Array(20_000).fill(0.5));
  blocks[1][2] = 2;
  const output = [];
  for await (const block of limited(blocks, 48_000)) output.push(...block);

  expect(output[20_002]).toBeCloseTo(1, 6);
  const right = output.filter((_, index) => index % 2 === 1);
  expect(Math.max(...right.map((sample, frame) => Math.abs(sample - (right[frame - 1] ?? 0.5))))).toBeLessThan(0.002);
  expect(new Set([...right.slice(0, 9500), ...right.slice(15_000)])).toEqual(new Set([0.5]));
});
