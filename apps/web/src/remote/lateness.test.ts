import { expect, it } from 'vitest';
import { Lateness } from './lateness.ts';

it('sees through a wrong clock, and through roll calls that were held up too', () => {
  const [lateness, wrongBy] = [new Lateness(), 3_600_000];
  lateness.learnFrom(0, wrongBy + 20);
  expect(lateness.msOf(1000, wrongBy + 1030)).toBe(10);
  lateness.learnFrom(10_000, wrongBy + 24_020);
  expect(lateness.msOf(12_000, wrongBy + 24_020)).toBe(12_000);
});
