import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatClock, formatExactClock, parseClock } from './clock-text.ts';

describe('parseClock', () => {
  it.each([
    ['1:05.5', 65.5],
    ['65,5', 65.5],
    ['1:05,5', 65.5],
    [' 65.5 s ', 65.5],
    ['1 : 05', 65],
    ['1:5', 65],
    ['1,05,5', 65.5],
    ['.5', 0.5],
    ['12.', 12],
    ['90:00', 5400],
    ['1:02:03.004', 3723.004],
    ['１：０５．５', 65.5],
    ['٦٥٫٥', 65.5],
    ['\u200e1:05\u00a0', 65],
  ])('reads %j', (text, seconds) => {
    expect(parseClock(text)).toBeCloseTo(seconds, 9);
  });

  it.each(['', ':', 'soon', '-1', '1:75', '1:75:00', '1.2.3', '1,000.5', '1e3', '1 05', '1:2:3:4', '9'.repeat(400)])(
    'does not guess at %j',
    (text) => {
      expect(parseClock(text)).toBeNull();
    },
  );

  it('reads back whatever is shown, to the millisecond', () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 4 * 3_600_000 }), (ms) => {
        expect(parseClock(formatExactClock(ms / 1000))).toBeCloseTo(ms / 1000, 6);
      }),
      { seed: 1 },
    );
  });
});

describe('formatClock', () => {
  it('carries a rounded second into minutes and hours', () => {
    expect(formatClock(59.96, 1)).toBe('1:00.0');
    expect(formatClock(3599.6)).toBe('1:00:00');
  });

  it('shows only the decimals that an exact time needs', () => {
    expect([60, 65.5, 65.25, 65.125].map(formatExactClock)).toEqual(['1:00.0', '1:05.5', '1:05.25', '1:05.125']);
  });
});
