import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PeaksEncoder } from './peaks.ts';

function encode(samples, channels, chunkBytes) {
  const encoder = new PeaksEncoder({ sampleRate: 8000, channels });
  const bytes = Buffer.from(Int16Array.from(samples).buffer);
  const points = [];
  for (let at = 0; at < bytes.length; at += chunkBytes) points.push(encoder.push(bytes.subarray(at, at + chunkBytes)));
  return Buffer.concat([encoder.header(), ...points, encoder.finish()]);
}

it('writes the header, rounds toward zero, and keeps the last partial point', () => {
  const firstPoint = Array.from({ length: 256 }, (_, frame) => (frame === 9 ? [32_767, -32_768] : [-511, 255]));
  const file = encode([...firstPoint.flat(), 1000, -1000], 2, 4096);
  expect(Array.from({ length: 6 }, (_, field) => file.readInt32LE(4 * field))).toEqual([2, 1, 8000, 256, 2, 2]);
  expect([...Int8Array.from(file.subarray(24))]).toEqual([-1, 127, -128, 0, 3, 3, -3, -3]);
});

it('gives the same file wherever the chunks end', () => {
  const samples = fc.int16Array({ minLength: 2000, maxLength: 2000 });
  fc.assert(
    fc.property(samples, fc.constantFrom(1, 2), fc.integer({ min: 1, max: 3000 }), (values, channels, chunkBytes) => {
      expect(encode(values, channels, chunkBytes)).toEqual(encode(values, channels, 4000));
    }),
    { seed: 1, numRuns: 40 },
  );
});
