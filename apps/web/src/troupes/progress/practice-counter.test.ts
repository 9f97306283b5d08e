import { expect, it } from 'vitest';
import { PracticeCounter } from './practice-counter.ts';

const part = { id: 'verse', startSeconds: 10, endSeconds: 20 };

/** Glances four times a second at stretches of track time that are played one after another. Null is a pause. */
function totalsAfter(stretches, played = part) {
  const counter = new PracticeCounter();
  let [clock, nextGlance] = [0, 0.04];
  for (const stretch of stretches) {
    const { from, to, pass = 0, speedPercent = 100 } = stretch ?? { from: 0, to: 3 };
    const end = clock + ((to - from) * 100) / speedPercent;
    if (!stretch) counter.note(null, clock);
    for (; nextGlance < end; nextGlance += 0.25) {
      const trackSeconds = from + ((nextGlance - clock) * speedPercent) / 100;
      const range = { startSeconds: from, endSeconds: stretch?.loopsAt ?? played.endSeconds };
      counter.note(stretch && { part: played, pass, speedPercent, range, trackSeconds }, nextGlance);
    }
    clock = end;
  }
  counter.note(null, clock);
  return counter.totals.get('verse');
}

const passes = (count, stretch) => Array.from({ length: count }, (_, pass) => ({ ...stretch, pass }));

it('counts passes, time by the clock, and the best speed of a whole pass', () => {
  const ramp = [
    { from: 10, to: 20, speedPercent: 50 },
    { from: 10, to: 20, pass: 1, speedPercent: 80 },
    { from: 10, to: 15, pass: 2 },
  ];
  expect(totalsAfter(ramp)).toEqual({ passes: 2, seconds: expect.closeTo(37.5, 0), bestSpeedPercent: 80 });
});

it('counts every pass of a part that is hardly longer than a glance', () => {
  expect(totalsAfter(passes(20, { from: 10, to: 10.6 }), { ...part, endSeconds: 10.6 }).passes).toBe(20);
});

it('carries a pass through a pause, at the slowest speed that it had', () => {
  const totals = totalsAfter([{ from: 10, to: 14, speedPercent: 50 }, null, { from: 14, to: 20 }]);
  expect(totals).toEqual({ passes: 1, seconds: expect.closeTo(14, 0), bestSpeedPercent: 50 });
});

it('counts the same pass again when it is taken from the top', () => {
  expect(totalsAfter([{ from: 10, to: 20 }, null, { from: 8, to: 20 }]).passes).toBe(2);
});

it.each([
  [
    'a skip to the end',
    [
      { from: 10, to: 12 },
      { from: 18, to: 20 },
    ],
    4,
  ],
  ['an A-B loop', passes(5, { from: 12, to: 16, loopsAt: 16 }), 20],
  ['the same bit over and over', Array(4).fill({ from: 12, to: 16 }), 16],
])('gives time but no pass for %s', (_, stretches, seconds) => {
  expect(totalsAfter(stretches)).toEqual({ passes: 0, seconds: expect.closeTo(seconds, -0.3), bestSpeedPercent: null });
});
