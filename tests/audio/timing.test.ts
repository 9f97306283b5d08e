import { beforeAll, describe, expect, it } from 'vitest';
import { sharedBrowser } from '../support/browser.ts';
import { signUp } from '../support/client.ts';
import { RATE } from '../support/media.ts';
import { sharedService } from '../support/service.ts';
import { loadEngine, STARTS_AT } from './engine.ts';
import { centsOff, MARK_DELAY_SECONDS, markedSongFile, markTimes, soundsIn } from './measure.ts';

const service = sharedService();
const openPage = sharedBrowser();

let api;
let track;
let short;
let long;
beforeAll(async () => {
  api = await signUp(service);
  track = await api.addSong(await api.newRoutine(), await markedSongFile(45));
  short = await api.addPart(track, { startSeconds: 12, endSeconds: 12.9 });
  long = await api.addPart(track, { startSeconds: 2, endSeconds: 38.5 });
});

async function render(options) {
  const engine = await loadEngine(
    await openPage(service, { user: api.user, isSecure: options.stretchedBy !== 'server' }),
  );
  return engine.render({ parts: [short], tracks: [track], ...options });
}

function expectTimes(heard, expected, toleranceSeconds) {
  expect(heard).toHaveLength(expected.length);
  for (const [index, seconds] of expected.entries()) {
    expect(Math.abs(heard[index] - seconds), `number ${index + 1}: ${heard[index]} for ${seconds}`).toBeLessThan(
      toleranceSeconds,
    );
  }
}

describe.each(['device', 'server'])('with the speed changed by the %s', (stretchedBy) => {
  it('starts every pass of a ramp on time and in tune, through full speed and beyond', async () => {
    const ramp = { startPercent: 50, targetPercent: 125, stepPercent: 25, passesPerStep: 2 };
    const sound = await render({ stretchedBy, settings: { ramp, passes: 9 }, seconds: 11 });

    const rates = [0.5, 0.5, 0.75, 0.75, 1, 1, 1.25, 1.25, 1.25];
    const starts = rates.map((_, pass) => rates.slice(0, pass).reduce((sum, rate) => sum + 0.9 / rate, STARTS_AT));
    expectTimes(
      markTimes(sound),
      starts.map((start, pass) => start + MARK_DELAY_SECONDS / rates[pass]),
      0.005,
    );
    for (const [pass, start] of starts.entries()) {
      expect(Math.abs(centsOff(sound, start + 0.2 / rates[pass], start + 0.7 / rates[pass]))).toBeLessThan(5);
    }
    expect(soundsIn(sound)).toHaveLength(1);
  });

  it('counts in at the slowed tempo, lands on the start, and clicks on each count', async () => {
    const beats = Array.from({ length: 100 }, (_, index) => Number((0.3 * index).toFixed(1)));
    const grid = { beats, counts: beats.map((_, index) => (index % 8) + 1), countsPerPhrase: 8 };
    const play = (settings, isMuted?) =>
      render({
        stretchedBy,
        grid,
        isMuted,
        seconds: 6,
        settings: { speedPercent: 75, passes: 2, countInCounts: 4, ...settings },
      });
    const timeOfCount = (index) => STARTS_AT + 0.4 * index;

    const marks = markTimes(await play({ tickSound: 'none' }));
    expectTimes(
      marks,
      [4, 11].map((index) => timeOfCount(index) + MARK_DELAY_SECONDS / 0.75),
      0.005,
    );

    // Each pass is four counts in, and three of the part, which begins on a 1.
    const ticks = await play({ hasClick: true }, true);
    const starts = soundsIn(ticks).map(([start]) => start);
    expectTimes(
      starts,
      Array.from({ length: 14 }, (_, index) => timeOfCount(index)),
      0.001,
    );
    const [one, two] = starts.slice(4).map((seconds) => centsOff(ticks, seconds, seconds + 0.02));
    expect(one - two).toBeGreaterThan(500);
  });

  it('keeps its place in a long part when the speed changes under way', async () => {
    const sound = await render({
      stretchedBy,
      parts: [long],
      seconds: 45,
      script: [[2.496, 'update', { speedPercent: 80 }]],
    });
    const changedAt = 2.496 + STARTS_AT;
    const heardAt = (seconds) =>
      Math.min(changedAt, STARTS_AT + seconds) + Math.max(0, STARTS_AT + seconds - changedAt) / 0.8;
    expectTimes(
      markTimes(sound),
      Array.from({ length: 37 }, (_, second) => heardAt(second + MARK_DELAY_SECONDS)),
      0.005,
    );
    expect(soundsIn(sound)).toHaveLength(1);
  });
});

it('keeps countdown, lead-in, run-out and rest apart, each to its own length', async () => {
  const settings = {
    passes: 2,
    countdownSeconds: 2,
    countdownEveryPass: true,
    leadInSeconds: 0.5,
    runOutSeconds: 1.5,
    restSeconds: 0.75,
  };
  const sound = await render({ settings, seconds: 12 });
  const pass = (start) => [start, start + 1, start + 2];
  const sounds = soundsIn(sound);
  // Music fades in over the 5 ms before its start.
  expectTimes(
    sounds.map(([start]) => start),
    [...pass(STARTS_AT), ...pass(STARTS_AT + 2 + 2.9 + 0.75)],
    0.006,
  );
  expectTimes([sounds[2][1], sounds[5][1]], [STARTS_AT + 4.9, STARTS_AT + 10.55], 0.001);
  expectTimes(markTimes(sound.subarray(2 * RATE, 3 * RATE)), [STARTS_AT + 0.5 + MARK_DELAY_SECONDS], 0.0001);
});

describe('a countdown', () => {
  const settings = { countdownSeconds: 5 };

  it.each([
    ['pausing', [['pause']]],
    ['leaving', [['unload']]],
    ['frantic tapping', [['pause'], ['play'], ['pause'], ['play'], ['play'], ['pause']]],
  ])('is cancelled by %s, even a moment before a tick', async (_how, taps) => {
    const sound = await render({ settings, seconds: 8, script: taps.map(([method]) => [2.016, method]) });
    expectTimes(
      soundsIn(sound).map(([start]) => start),
      [STARTS_AT, STARTS_AT + 1],
      0.001,
    );
  });

  it('gives way to another part, which has no countdown', async () => {
    const script = [
      [1.504, 'load', { parts: [long], settings: {} }],
      [1.504, 'play'],
    ];
    const sound = await render({ settings, seconds: 6, script });
    expectTimes(
      soundsIn(sound).map(([start]) => start),
      [STARTS_AT, STARTS_AT + 1, 1.504 + STARTS_AT],
      0.006,
    );
    expectTimes(
      markTimes(sound.subarray(1.5 * RATE)),
      [0, 1, 2, 3, 4].map((s) => s + 0.004 + STARTS_AT + MARK_DELAY_SECONDS),
      0.0001,
    );
  });

  it('runs on undisturbed when another setting changes', async () => {
    const sound = await render({ settings, seconds: 5.5, script: [[1.504, 'update', { restSeconds: 3 }]] });
    expectTimes(
      soundsIn(sound).map(([start]) => start),
      [0, 1, 2, 3, 4, 5].map((s) => STARTS_AT + s),
      0.006,
    );
  });

  it('comes again after a pause, and the music goes on where it was', async () => {
    const script = [
      [2.496, 'pause'],
      [3.2, 'play'],
    ];
    const sound = await render({ parts: [long], settings: { countdownSeconds: 1 }, seconds: 5, script });
    const pausedInto = 2.496 - 1 - STARTS_AT;
    const resumesAt = 3.2 + STARTS_AT + 1;
    expectTimes(markTimes(sound.subarray(4 * RATE)), [resumesAt - 4 + 2 + MARK_DELAY_SECONDS - pausedInto], 0.0001);
  });
});
