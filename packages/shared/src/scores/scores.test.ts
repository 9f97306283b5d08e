import { expect, it } from 'vitest';
import { PLAIN_LOOP } from '../timeline/drill.ts';
import { endOf } from './score.ts';
import { showScoreOf } from './show-score.ts';
import { tapeScoreOf } from './tape-score.ts';

const section = (id, startSeconds, endSeconds, trackId = 'song') => ({
  id,
  title: id,
  trackId,
  trackSeconds: 60,
  startSeconds,
  endSeconds,
});

function tapeOf(drill, { recordings = [], fillSeconds = 300 } = {}) {
  const wishes = { fillSeconds, hasCues: true, evensOutLoudness: false };
  return tapeScoreOf({ tracks: [], recordings }, { ...PLAIN_LOOP, sections: [section('a', 10, 30)], ...drill }, wishes);
}

it('fills a tape of an endless loop with whole passes, and lets a ramp reach its target', () => {
  expect(tapeOf({ restSeconds: 5 })).toMatchObject({ seconds: 300, chapters: { length: 12 } });
  expect(tapeOf({}, { fillSeconds: 1 }).chapters).toHaveLength(1);
  const ramp = { startPercent: 50, targetPercent: 100, stepPercent: 5, passesPerStep: 2 };
  expect(
    tapeOf({ ramp })
      .chapters.slice(-2)
      .map(({ speedPercent }) => speedPercent),
  ).toEqual([95, 100]);
  expect(tapeOf({ ramp: { ...ramp, passesPerStep: 99 } }).seconds).toBeLessThanOrEqual(3600);
});

it('takes a tape of an hour, and none that is longer', () => {
  expect(tapeOf({ passes: 180 }).seconds).toBe(3600);
  expect(tapeOf({ passes: 180, restSeconds: 0.001 })).toBeNull();
});

it('has cues of one moment take turns, a later one cut in, and the last heard out', () => {
  const cue = (id, atSeconds, durationSeconds) => ({
    id,
    partId: 'a',
    cueUrl: id,
    atSeconds,
    durationSeconds,
    trim: null,
    loudness: null,
  });
  const recordings = [cue('one', 11, 2), cue('two', 11, 5), cue('three', 11, 1), cue('last', 15, 30)];
  const { cues, seconds } = tapeOf({ passes: 1 }, { recordings });
  expect(cues.map((one) => [one.soundId, one.atSeconds, endOf(one)])).toEqual([
    ['one', 1, 3],
    ['two', 3, 5],
    ['last', 5, 35],
  ]);
  expect(seconds).toBe(35);
});

it('crossfades on the music around the parts, and overlaps them only where there is none', () => {
  const mixOf = (...sections) => {
    const { music, seconds } = showScoreOf(sections, { crossfadeSeconds: 2 });
    return { seconds, fade: music[1] && [music[1].atSeconds, endOf(music[0])] };
  };
  expect(mixOf(section('a', 0, 10), section('b', 10, 20))).toEqual({ seconds: 20, fade: undefined });
  expect(mixOf(section('a', 0, 10), section('b', 30, 40))).toEqual({ seconds: 20, fade: [8, 10] });
  expect(mixOf(section('a', 0, 10), section('b', 0, 10, 'other'))).toEqual({ seconds: 20, fade: [10, 12] });
  expect(mixOf(section('a', 0, 60), section('b', 0, 60, 'other'))).toEqual({ seconds: 118, fade: [58, 60] });
  expect(mixOf(section('a', 0, 10), section('b', 30, 31))).toEqual({ seconds: 11, fade: [9.5, 10] });
});
