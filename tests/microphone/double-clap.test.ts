import { expect, it } from 'vitest';
import { DoubleClap } from '../../apps/web/src/microphone/double-clap.ts';
import { RATE } from '../support/media.ts';
import { composeSong, renderSong } from '../support/songs/compose.ts';
import { clap, framesOf, over, room, speech, tone } from '../support/sounds.ts';

function heardAt(sound, blockSeconds = 0.02) {
  const claps = new DoubleClap(RATE);
  return [...framesOf(sound, blockSeconds)].flatMap((frame, index) =>
    claps.hear(frame) ? [index * blockSeconds] : [],
  );
}

const clapsAt = (times, options = {}, background = room(6, -55)) =>
  over(background, ...times.map((seconds, seed) => [seconds, clap({ ...options, seed: seed + 1 })]));

it.each([
  ['quick', [2, 2.18], {}],
  ['slow', [2, 2.6], {}],
  ['far off in a hall', [2, 2.3], { peakDbfs: -28, ringSeconds: 1.2, ringDecibels: -10 }],
  ['cupped', [2, 2.3], { hertz: 700 }],
])('hears a %s double clap once, within a second', (_, times, options) => {
  const heard = heardAt(clapsAt(times, options));
  expect(heard).toHaveLength(1);
  expect(heard[0] - times[1]).toBeLessThan(1);
});

it('hears one over quiet talk, and whatever the size of the blocks', () => {
  const sound = clapsAt([2, 2.3], { peakDbfs: -3 }, speech(5, -36));
  for (const blockSeconds of [128 / RATE, 0.1]) expect(heardAt(sound, blockSeconds)).toHaveLength(1);
});

it.each([
  ['one clap', () => clapsAt([2])],
  ['three claps', () => clapsAt([2, 2.3, 2.6])],
  ['two claps far apart', () => clapsAt([2, 2.9])],
  ['someone clapping the beat', () => clapsAt([1.5, 2.1, 2.7, 3.3, 3.9])],
  ['two stamps', () => over(room(5), ...[2, 2.3].map((at) => [at, tone(0.03, 90, -6)]))],
  ['two short words', () => over(room(5), [2, speech(0.25)], [2.45, speech(0.25)])],
  ['a song with drums', () => over(room(24), [2, renderSong(composeSong(5, { form: 'A', bars: 8 }), RATE)])],
])('is not set off by %s', (_, sound) => {
  expect(heardAt(sound())).toEqual([]);
});
