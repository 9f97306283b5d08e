import { expect, it } from 'vitest';
import { clicksIn } from './counting.ts';
import { PLAIN_LOOP } from './drill.ts';
import { cursorIn, ticksOf, timeline } from './timeline.ts';

const beats = Array.from({ length: 80 }, (_, index) => index / 2);
const grid = { beats, counts: beats.map((_, index) => (index % 8) + 1), countsPerPhrase: 8 };
const part = { id: 'A', trackId: 'song', trackSeconds: 40, startSeconds: 16, endSeconds: 20, grid };
const stepsOf = (settings, section = {}, from?) => [
  ...timeline({ ...PLAIN_LOOP, passes: 1, ...settings, sections: [{ ...part, ...section }] }, from),
];
const called = ({ calls }) => calls.map(({ count }) => count).join('');
const tickTimes = (step) => ticksOf(step).map(({ afterSeconds }) => Number(afterSeconds.toFixed(6)));

it('counts in at the tempo of the song and the speed of the pass, after the countdown', () => {
  const [countdown, countIn, music] = stepsOf({ countInCounts: 4, countdownSeconds: 3, speedPercent: 50 });
  expect([countdown.phase, called(countIn), tickTimes(countIn), music.atSeconds]).toEqual([
    'countdown',
    '5678',
    [0, 1, 2, 3],
    7,
  ]);
});

it('counts in to whatever count the music begins on, and lands on a start that is nearly on the beat', () => {
  expect(called(stepsOf({ countInCounts: 4, leadInCounts: 2 })[0])).toBe('3456');
  const [countIn, music] = stepsOf({ countInCounts: 4 }, { startSeconds: 16.04 });
  expect([called(countIn), tickTimes(countIn), music.atSeconds]).toEqual(['5678', [0, 0.5, 1, 1.5], 2]);
});

it.each([17.2, 17.4])('keeps in step with the beats when it goes on from a pause at %d s', (seconds) => {
  const [countIn, music] = stepsOf(
    { countInCounts: 4 },
    {},
    { pass: 0, phase: 'ready', place: { sectionId: 'A', seconds } },
  );
  expect([called(countIn), tickTimes(countIn)]).toEqual(['8123', [0, 0.5, 1, 1.5]]);
  expect(music.atSeconds + 17.5 - seconds).toBeCloseTo(2, 9);
});

it('keeps in step with a song whose first beat comes a little after its start', () => {
  const late = { ...grid, beats: beats.map((seconds) => seconds + 0.7) };
  const [countIn, music] = stepsOf({ countInCounts: 4 }, { startSeconds: 0, grid: late });
  expect(called(countIn)).toBe('4567');
  expect(music.atSeconds + 0.7 - tickTimes(countIn).at(-1)).toBeCloseTo(1, 9);
});

it('goes on with the rest of a count-in after a change', () => {
  const settings = { countInCounts: 4 };
  expect(tickTimes(stepsOf(settings, {}, cursorIn(stepsOf(settings)[0], 0.7))[0])).toEqual([0.3, 0.8]);
});

it('counts in every pass or only the first, and not at all without counts', () => {
  const phases = (settings, section?) =>
    stepsOf({ countInCounts: 4, passes: 2, ...settings }, section).map(({ phase }) => phase);
  expect(phases({})).toEqual(['count-in', 'music', 'count-in', 'music']);
  expect(phases({ countInEveryPass: false })).toEqual(['count-in', 'music', 'music']);
  expect(phases({}, { grid: undefined })).toEqual(['music', 'music']);
});

it('measures the lead-in in counts, as far as a clip reaches, and else in seconds', () => {
  const startOf = (settings, section?) => stepsOf({ leadInSeconds: 1.25, ...settings }, section)[0].range.startSeconds;
  const slow = { ...grid, beats: beats.map((seconds) => 4 * seconds) };
  expect([startOf({ leadInCounts: 8 }), startOf({ leadInCounts: 8 }, { grid: slow })]).toEqual([12, 6]);
  expect([startOf({}), startOf({ leadInCounts: 8 }, { grid: undefined })]).toEqual([14.75, 14.75]);
});

it('clicks once for each count of a loop whose cuts are a little late, with an accent on 1', () => {
  const clicks = clicksIn(stepsOf({}, { startSeconds: 16.02, endSeconds: 18.02 })[0]);
  expect(clicks.map(({ seconds, isAccent }) => [seconds, isAccent])).toEqual([
    [16.02, true],
    [16.5, false],
    [17, false],
    [17.5, false],
  ]);
});
