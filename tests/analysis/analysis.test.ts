import { analyse, FeatureExtractor, SAMPLE_RATE } from '@runthrough/analysis';
import { buildGrid, NO_CORRECTIONS, NO_STEADY_BEAT } from '@runthrough/shared';
import { describe, expect, it } from 'vitest';
import { composeFreeTime, composeSong, renderSong } from '../support/songs/compose.ts';
import { seededRandom } from '../support/songs/random.ts';
import { countHits, fMeasure } from '../support/songs/scores.ts';

function hear(...pieces) {
  const extractor = new FeatureExtractor();
  for (const samples of pieces) extractor.push(samples);
  return analyse(extractor.finish());
}

const played = (song) => renderSong(song, SAMPLE_RATE);
const generated = (seconds, levelAt) =>
  Float32Array.from({ length: seconds * SAMPLE_RATE }, (_, frame) => levelAt(frame / SAMPLE_RATE));
const silence = (seconds) => new Float32Array(seconds * SAMPLE_RATE);

describe('music with a beat', () => {
  it.each([4, 3])('gives the beats and bars of a song in %i, to within a few milliseconds', (beatsABar) => {
    const song = composeSong(3, { form: 'AB', bars: 6, beatsABar });
    const heard = hear(played(song));
    expect(heard.beatsPerBar).toBe(beatsABar);
    expect(heard.confidence).toBeGreaterThan(0.7);
    expect(countHits(heard.beats, song.beats, 0.01)).toBeGreaterThan(0.95 * song.beats.length);
    expect(fMeasure(buildGrid(heard, NO_CORRECTIONS, song.seconds).downbeats, song.downbeats)).toBeGreaterThan(0.9);
  });

  it.each([
    ['speeds up', (share) => 96 + 40 * share],
    ['jumps to another tempo', (share) => (share < 0.5 ? 100 : 138)],
  ])('follows a song that %s', (_, bpmAt) => {
    const song = composeSong(5, { form: 'AB', bars: 10, beatsABar: 4, bpmAt });
    expect(fMeasure(hear(played(song)).beats, song.beats)).toBeGreaterThan(0.95);
  });

  it('hears the same in a quiet recording, and whatever the size of the blocks', () => {
    const samples = played(composeSong(2, { form: 'A', bars: 6 }));
    const whole = hear(samples);
    expect(hear(samples.subarray(0, 1), samples.subarray(1, 5001), samples.subarray(5001))).toEqual(whole);
    expect(countHits(hear(samples.map((level) => level / 50)).beats, whole.beats, 0.01)).toBe(whole.beats.length);
  });

  it('finds sections on downbeats, gives like ones the same letter, and counts each from 1', () => {
    const song = composeSong(12, { form: 'ABAC', bars: 9, beatsABar: 4 });
    const heard = hear(played(song));
    expect(heard.sections.map(({ label }) => label).join('')).toBe('ABAC');
    const { beats, counts } = buildGrid(heard, NO_CORRECTIONS, song.seconds);
    for (const [index, { startSeconds }] of heard.sections.entries()) {
      expect(startSeconds).toBeCloseTo(song.sections[index].startSeconds, 1);
      if (index > 0) expect(counts[beats.indexOf(startSeconds)]).toBe(1);
    }
  });

  it('counts through a short stop, but not in a long silence, before the music or after it', () => {
    const eights = played(composeSong(3, { form: 'A', bars: 6, beatsABar: 4, bpmAt: () => 120, startSeconds: 0 }));
    const { beats, sections } = hear(silence(5), eights, silence(2), eights, silence(12), eights, silence(5));
    const beatsBetween = (from, to) => beats.filter((seconds) => seconds > from && seconds < to).length;
    expect(beatsBetween(4.9, 30.9)).toBe(52);
    expect([sections.at(-2).endSeconds, sections.at(-1).startSeconds].map(Math.round)).toEqual([31, 43]);
    expect(beatsBetween(42.9, 54.9)).toBe(24);
    expect([beatsBetween(0, 4.9), beatsBetween(31.1, 42.9), beatsBetween(55.1, 60)]).toEqual([0, 0, 0]);
  });
});

describe('sound with no steady beat', () => {
  const { between } = seededRandom(1);
  it.each([
    ['nothing at all', () => silence(0)],
    ['silence', () => silence(10)],
    ['one click', () => generated(10, (seconds) => (seconds === 5 ? 1 : 0))],
    ['noise', () => generated(15, () => between(-0.3, 0.3))],
    ['a held tone', () => generated(15, (seconds) => 0.5 * Math.sin(2 * Math.PI * 440 * seconds))],
    ['free time', () => played(composeFreeTime(1, 40))],
    ['samples that are not numbers', () => generated(6, () => Number.NaN)],
  ])('gives no counts for %s', (_, samples) => {
    expect(hear(samples())).toEqual(NO_STEADY_BEAT);
  });
});
