import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BEGINNING, carriedOver, cursorNear, readyAt } from './cursor.ts';
import { PLAIN_LOOP, passCount, speedOfPass } from './drill.ts';
import { cursorIn, ticksOf, timeline } from './timeline.ts';

const SEEDED = { seed: 20, numRuns: 300 };
const int = (min, max) => fc.integer({ min, max });
const tenths = (min, max) => int(10 * min, 10 * max).map((value) => value / 10);
const section = (id, startSeconds, endSeconds, trackId = 'song') => ({
  id,
  startSeconds,
  endSeconds,
  trackId,
  trackSeconds: 100,
});
const [A, B, C] = [section('A', 1, 10), section('B', 10, 30), section('C', 90, 99)];

const anyDrill = fc.record({
  sections: fc
    .array(fc.tuple(tenths(0, 70), tenths(0.1, 30)), { minLength: 1, maxLength: 4 })
    .map((ranges) => ranges.map(([start, length], index) => section(`part ${index}`, start, start + length))),
  passes: int(1, 12),
  chain: fc.option(fc.record({ direction: fc.constantFrom('forward', 'backward'), passesPerLink: int(1, 3) }), {
    freq: 2,
  }),
  speedPercent: int(25, 200),
  ramp: fc.option(
    fc.record({
      startPercent: int(25, 200),
      targetPercent: int(25, 200),
      stepPercent: int(1, 50),
      passesPerStep: int(1, 3),
    }),
    { freq: 2 },
  ),
  countdownSeconds: int(0, 20),
  countdownEveryPass: fc.boolean(),
  tickSound: fc.constant('wood'),
  leadInSeconds: tenths(0, 10),
  runOutSeconds: tenths(0, 5),
  restSeconds: int(0, 30),
});

const forAnyDrill = (check) => () =>
  fc.assert(
    fc.property(anyDrill, (drill) => check(drill, [...timeline(drill)])),
    SEEDED,
  );
const plan = (settings) => [...timeline({ ...PLAIN_LOOP, passes: 1, sections: [B], ...settings })];
const idsByPass = (steps) =>
  steps.reduce(
    (passes, step) => Object.assign(passes, { [step.pass]: (passes[step.pass] ?? '') + step.section.id }),
    [],
  );

describe('any drill', () => {
  it(
    'has steps that meet with no gap and no overlap',
    forAnyDrill((_drill, steps) => {
      let now = 0;
      for (const step of steps) {
        expect(step.atSeconds).toBe(now);
        expect(step.seconds).toBeGreaterThan(0);
        now += step.seconds;
      }
    }),
  );

  it(
    'plays each pass once, with rests only between passes and countdowns where asked',
    forAnyDrill((drill, steps) => {
      const passesWith = (phase) => [...new Set(steps.filter((step) => step.phase === phase).map((step) => step.pass))];
      const all = Array.from({ length: passCount(drill) }, (_, pass) => pass);
      expect(passesWith('music')).toEqual(all);
      expect(passesWith('rest')).toEqual(drill.restSeconds ? all.slice(1) : []);
      expect(passesWith('countdown')).toEqual(
        drill.countdownSeconds ? all.slice(0, drill.countdownEveryPass ? undefined : 1) : [],
      );
    }),
  );

  it(
    'plays all of each section and nothing outside its track, taking as long as its speed says',
    forAnyDrill((drill, steps) => {
      for (const { range, section: played, seconds, pass } of steps.filter((step) => step.phase === 'music')) {
        expect(range.startSeconds).toBeGreaterThanOrEqual(Math.max(0, played.startSeconds - drill.leadInSeconds));
        expect(range.startSeconds).toBeLessThanOrEqual(played.startSeconds);
        expect(range.endSeconds).toBeGreaterThanOrEqual(played.endSeconds);
        expect(range.endSeconds).toBeLessThanOrEqual(Math.min(100, played.endSeconds + drill.runOutSeconds));
        expect((seconds * speedOfPass(drill, pass)) / 100).toBeCloseTo(range.endSeconds - range.startSeconds, 9);
      }
    }),
  );

  it('goes on from any moment exactly as it would have', () => {
    fc.assert(
      fc.property(anyDrill, fc.nat(), tenths(0, 0.9), (drill, pick, fraction) => {
        const steps = [...timeline(drill)];
        const index = pick % steps.length;
        const cutSeconds = steps[index].atSeconds + fraction * steps[index].seconds;
        const resumed = [...timeline(drill, cursorIn(steps[index], fraction * steps[index].seconds))];
        const outline = (offset) => (step) => [
          step.pass,
          step.phase,
          step.section.id,
          (offset + step.atSeconds + step.seconds).toFixed(6),
        ];
        expect(resumed.map(outline(cutSeconds))).toEqual(steps.slice(index).map(outline(0)));
      }),
      SEEDED,
    );
  });

  it('keeps a seek or a skip inside the sections', () => {
    fc.assert(
      fc.property(anyDrill, tenths(-50, 150), tenths(-60, 60), (settings, seconds, by) => {
        const drill = { ...settings, chain: null };
        const { place } = cursorNear(drill, 0, { sectionId: drill.sections.at(-1).id, seconds }, by);
        const landed = drill.sections.find(({ id }) => id === place.sectionId);
        expect(place.seconds).toBeGreaterThanOrEqual(landed.startSeconds);
        expect(place.seconds).toBeLessThan(landed.endSeconds);
      }),
      SEEDED,
    );
  });
});

it('slows lead-in and run-out with the music, but not the countdown or the rest', () => {
  const settings = {
    passes: 2,
    speedPercent: 50,
    countdownSeconds: 3,
    leadInSeconds: 2,
    runOutSeconds: 1,
    restSeconds: 4,
  };
  expect(plan(settings).map((step) => [step.phase, step.seconds])).toEqual([
    ['countdown', 3],
    ['music', 46],
    ['rest', 4],
    ['music', 46],
  ]);
});

it('gives a run one lead-in and one run-out, as far as the track allows', () => {
  expect(
    plan({ sections: [A, B, C], leadInSeconds: 4, runOutSeconds: 4 }).map(({ range }) => Object.values(range)),
  ).toEqual([
    [0, 10],
    [10, 30],
    [90, 100],
  ]);
});

it('chains from the start or from the end', () => {
  const chained = (direction, passesPerLink) =>
    idsByPass(plan({ sections: [A, B, C], chain: { direction, passesPerLink } }));
  expect(chained('forward', 2)).toEqual(['A', 'A', 'AB', 'AB', 'ABC', 'ABC']);
  expect(chained('backward', 1)).toEqual(['C', 'BC', 'ABC']);
});

it('ramps up or down, lands on the target, and stays there', () => {
  const speeds = (ramp) => plan({ passes: 8, ramp }).map((step) => step.speedPercent);
  expect(speeds({ startPercent: 70, targetPercent: 95, stepPercent: 10, passesPerStep: 2 })).toEqual([
    70, 70, 80, 80, 90, 90, 95, 95,
  ]);
  expect(speeds({ startPercent: 120, targetPercent: 100, stepPercent: 15, passesPerStep: 1 })).toEqual([
    120, 105, 100, 100, 100, 100, 100, 100,
  ]);
});

it('splices only where one file ends and another begins', () => {
  const sections = [section('a', 50, 100, 'one'), section('b', 0, 100, 'two'), section('c', 0, 10, 'two')];
  expect(plan({ sections }).map(({ splices }) => [splices.start, splices.end])).toEqual([
    [false, true],
    [true, false],
    [false, false],
  ]);
});

it('ticks on each second before the music, also in a countdown that is half over', () => {
  expect(ticksOf({ phase: 'countdown', seconds: 2.25, calls: [] })).toEqual([
    { afterSeconds: 0.25, isLast: false },
    { afterSeconds: 1.25, isLast: true },
  ]);
  expect(ticksOf({ phase: 'rest', seconds: 3, calls: [] })).toEqual([]);
});

it('drops a rest on pause, and counts down before going on', () => {
  const drill = { ...PLAIN_LOOP, sections: [B], restSeconds: 9, countdownSeconds: 2 };
  const [first, second] = timeline(drill, readyAt({ pass: 3, phase: 'rest', remainingSeconds: 5 }));
  expect([first, second]).toMatchObject([
    { pass: 3, phase: 'countdown', seconds: 2 },
    { pass: 3, phase: 'music' },
  ]);
});

it('ends rather than spins when an endless drill has nothing to play', () => {
  expect([...timeline({ ...PLAIN_LOOP, sections: [] })]).toEqual([]);
});

it('skips across the parts of a run', () => {
  const drill = { ...PLAIN_LOOP, sections: [A, B, C] };
  expect(cursorNear(drill, 0, { sectionId: 'B', seconds: 28 }, 5).place).toEqual({ sectionId: 'C', seconds: 93 });
  expect(cursorNear(drill, 0, { sectionId: 'C', seconds: 91 }, -25).place).toEqual({ sectionId: 'A', seconds: 6 });
});

it('counts from pass 1 again when the plan of passes changes, but not when the speed does', () => {
  const drill = { ...PLAIN_LOOP, sections: [A, B] };
  const cursor = { pass: 11, phase: 'music', place: { sectionId: 'B', seconds: 20 } };
  expect(carriedOver(cursor, drill, { ...drill, speedPercent: 80 })).toEqual(cursor);
  expect(carriedOver(cursor, drill, { ...drill, passes: 8 })).toEqual({ ...cursor, pass: 0 });
  expect(carriedOver(cursor, drill, { ...drill, chain: { direction: 'forward', passesPerLink: 1 } })).toEqual(
    BEGINNING,
  );
});

it('goes to the top of a loop that is set behind the playhead, and past a section that is gone', () => {
  const drillOf = (...sections) => ({ ...PLAIN_LOOP, sections });
  const cursor = { pass: 2, phase: 'music', place: { sectionId: 'B', seconds: 20 } };
  expect(carriedOver(cursor, drillOf(B), drillOf(section('B', 12, 15)))).toEqual({ pass: 2, phase: 'music' });
  expect(carriedOver(cursor, drillOf(B), drillOf(section('B', 12, 25)))).toEqual(cursor);
  expect(carriedOver(cursor, drillOf(A, B, C), drillOf(A, C)).place).toEqual({ sectionId: 'C', seconds: 90 });
});
