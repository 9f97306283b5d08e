import { PLACEMENT_RATE, placeVideo } from '@runthrough/analysis';
import { expect, it } from 'vitest';
import { seededRandom } from '../support/songs/random.ts';

const sound = (seed, seconds) => {
  const { between } = seededRandom(seed);
  return Array.from({ length: seconds * PLACEMENT_RATE }, () => between(-3000, 3000));
};
const [verse, chorus, bridge] = [sound(1, 6), sound(2, 6), sound(3, 6)];
const song = Int16Array.from([verse, chorus, bridge, chorus].flat());

/** Under noise that is twice as loud. */
function place(heard, startSeconds) {
  const noise = sound(9, heard.length / PLACEMENT_RATE);
  const video = Int16Array.from(heard, (level, index) => level + 2 * noise[index]);
  return placeVideo({ video, song, part: { startSeconds, endSeconds: startSeconds + 5 } });
}

it('takes the chorus that is nearest to the part', () => {
  expect([0, 6, 15, 18].map((startSeconds) => place(chorus.slice(8000, 40_000), startSeconds))).toEqual([7, 7, 19, 19]);
});

it('takes the place that all of the video fits, wherever the part is', () => {
  expect(place([verse, chorus].flat(), 18)).toBe(0);
});

it('places a camera that ran before the song, or on after it', () => {
  expect([place([sound(4, 20), verse].flat(), 0), place([bridge, chorus, sound(4, 9)].flat(), 0)]).toEqual([-20, 12]);
});

it('gives no place for other sound, for silence, or for nothing', () => {
  const part = { startSeconds: 0, endSeconds: 5 };
  const silent = [0, 80_000].map((length) => placeVideo({ video: new Int16Array(length), song, part }));
  expect([place(sound(5, 12), 0), ...silent]).toEqual([null, null, null]);
});
