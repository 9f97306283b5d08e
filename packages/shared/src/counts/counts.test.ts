import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildGrid } from './build-grid.ts';
import { countOneAt } from './correcting.ts';
import { NO_CORRECTIONS, PACES, PHRASE_LENGTHS, shiftCorrections } from './corrections.ts';
import { countSheetOf } from './count-sheet.ts';
import { NO_STEADY_BEAT } from './detection.ts';
import { countAt } from './grid.ts';
import { phrasesIn } from './phrases.ts';
import { snapperOf } from './snap.ts';
import { tempoOfTaps } from './tap-tempo.ts';

const halves = (from, count) => Array.from({ length: count }, (_, index) => from + index / 2);

/** A pickup of two counts, an eight, an extra four, and two more eights. */
const HEARD = {
  ...NO_STEADY_BEAT,
  beats: halves(1, 30),
  phraseStarts: [2, 6, 8, 12],
  sections: [
    { startSeconds: 2, endSeconds: 8, label: 'A' },
    { startSeconds: 8, endSeconds: 16, label: 'B' },
  ],
};
const gridOf = (corrections = {}, heard = HEARD, seconds = 17) =>
  buildGrid(heard, { ...NO_CORRECTIONS, ...corrections }, seconds);
const countsOf = (corrections, heard?, seconds?) => gridOf(corrections, heard, seconds).counts.join('');

describe('building a grid', () => {
  it('counts as the song was heard', () => {
    expect(gridOf()).toMatchObject({ bpm: 120, countsPerPhrase: 8, downbeats: [2, 4, 6, 8, 10, 12, 14] });
    expect(countsOf({})).toBe('78' + '12345678' + '1234' + '12345678' + '12345678');
    expect(gridOf().sections.at(-1).endSeconds).toBe(17);
  });

  it.each([
    ['count 1 for the whole song', { onesSeconds: [9.1] }, '567812345678123412345678123456'],
    ['count 1 where it already is', { onesSeconds: [12] }, '781234567812341234567812345678'],
    ['count 1 from a point on', { restartsSeconds: [9.1] }, '781234567812341212345678123456'],
    ['count 1 from before the extra four', { restartsSeconds: [4] }, '781234123456781234567812345678'],
    ['count 1 from the very first beat', { restartsSeconds: [1] }, '123456781234567812345678123456'],
    ['fours', { countsPerPhrase: 4 }, '341234123412341234123412341234'],
    ['sixes, which drop the bars that were heard', { countsPerPhrase: 6 }, '561234561234561234561234561234'],
    ['half time', { pace: 'half' }, '812345612345678'],
    ['half time on the other beats', { pace: 'half', onesSeconds: [2.5] }, '812345612345678'],
    ['no counts', { isOff: true }, ''],
  ])('applies %s', (_, corrections, counts) => {
    expect(countsOf(corrections)).toBe(counts);
  });

  it('doubles, nudges, and moves the sections onto the new downbeats', () => {
    const grid = gridOf({ pace: 'double', nudgeSeconds: 0.02 });
    expect(grid.bpm).toBe(240);
    expect(grid.beats.slice(0, 3)).toEqual([1.02, 1.27, 1.52]);
    expect(grid.sections.map(({ startSeconds }) => startSeconds)).toEqual([2.02, 8.02]);
  });

  it('lays a typed tempo over a song with no beat, also from a count 1 that a new mix has cut off', () => {
    const corrections = { ...NO_CORRECTIONS, tempo: { bpm: 60, countOneSeconds: 2.5 } };
    expect(gridOf(corrections, NO_STEADY_BEAT, 4)).toMatchObject({ beats: [0.5, 1.5, 2.5, 3.5], counts: [7, 8, 1, 2] });
    expect(gridOf(shiftCorrections(corrections, -21), NO_STEADY_BEAT, 2)).toMatchObject({
      beats: [0.5, 1.5],
      counts: [4, 5],
    });
  });

  it('counts afresh after a break, and has no count in it', () => {
    const heard = { ...NO_STEADY_BEAT, beats: [...halves(0, 10), ...halves(20, 8)], phraseStarts: [0, 4, 21] };
    expect(countsOf({}, heard, 30)).toBe('1234567812' + '78123456');
    expect(countsOf({ restartsSeconds: [1] }, heard, 30)).toBe('1212345678' + '78123456');
    expect([4.9, 5.1, 19.9, 20].map((seconds) => countAt(gridOf({}, heard, 30), seconds)?.count)).toEqual([
      2,
      undefined,
      undefined,
      7,
    ]);
  });

  it('keeps a correction on one side of a break when the other is corrected, whatever has moved the counts', () => {
    const heard = { ...NO_STEADY_BEAT, beats: [...halves(0, 16), ...halves(20, 16)], phraseStarts: [0, 4, 20, 24] };
    for (const reach of ['whole-song', 'from-here']) {
      let corrections = { ...NO_CORRECTIONS, isOffBeat: true, nudgeSeconds: 0.1 };
      const now = () => gridOf(corrections, heard, 30);
      for (const seconds of [21.4, 2.8])
        corrections = { ...corrections, ...countOneAt(now(), corrections, seconds, reach) };
      expect([21.35, 2.85].map((seconds) => now().counts[now().beats.indexOf(seconds)])).toEqual([1, 1]);
    }
  });

  it('keeps beats in order and in the song, and counts in their phrase, whatever the corrections', () => {
    const seconds = fc.double({ min: -50, max: 50, noNaN: true });
    const corrections = fc.record({
      tempo: fc.option(fc.record({ bpm: fc.integer({ min: 40, max: 260 }), countOneSeconds: seconds })),
      pace: fc.constantFrom(...PACES),
      countsPerPhrase: fc.constantFrom(...PHRASE_LENGTHS),
      onesSeconds: fc.array(seconds),
      isOffBeat: fc.boolean(),
      restartsSeconds: fc.array(seconds),
      nudgeSeconds: fc.double({ min: -2, max: 2, noNaN: true }),
    });
    fc.assert(
      fc.property(corrections, (chosen) => {
        const { beats, counts } = gridOf(chosen);
        expect(beats.length).toBeGreaterThan(2);
        expect(beats.every((beat, index) => beat > (beats[index - 1] ?? -1e-9) && beat < 17)).toBe(true);
        expect(
          counts.every(
            (count, index) =>
              count <= chosen.countsPerPhrase && (index === 0 || [1, counts[index - 1] + 1].includes(count)),
          ),
        ).toBe(true);
      }),
      { seed: 6, numRuns: 300 },
    );
  });
});

describe('reading a grid', () => {
  const part = { startSeconds: 1.03, endSeconds: 9.02 };

  it('numbers the phrases of a part that was cut by hand, with its pickup as 0', () => {
    const phrases = phrasesIn(gridOf(), part);
    expect(phrases.map(({ number, startSeconds, counts }) => [number, startSeconds, counts.length])).toEqual([
      [0, 1.03, 2],
      [1, 2, 8],
      [2, 6, 4],
      [3, 8, 2],
    ]);
  });

  it('puts a move on the count that it is a little early for or on the "and" of, and loses none', () => {
    const moves = [2, 2.95, 3.25, null, 0.2, 12].map((atSeconds) => ({ atSeconds }));
    const { rows, unplaced } = countSheetOf(gridOf(), { ...part, moves });
    expect(rows[1].cells.map((cell) => cell.moves.length).join('')).toBe('10200000');
    expect(rows[2].cells.map(Boolean)).toEqual([true, true, true, true, false, false, false, false]);
    expect(unplaced).toEqual(moves.slice(3));
  });

  it('snaps to each unit, to the ends of the range, and not where there are no counts', () => {
    const song = { startSeconds: 0, endSeconds: 17 };
    const snapped = (unit, seconds, allowed?) => snapperOf(gridOf(), unit, song).nearest(seconds, allowed);
    expect(['off', 'beats', 'bars', 'phrases'].map((unit) => snapped(unit, 4.7))).toEqual([4.7, 4.5, 4, 6]);
    expect([0.4, 0.9, 16.5].map((seconds) => snapped('beats', seconds))).toEqual([0.4, 1, 16.5]);
    expect(snapped('phrases', 15.5)).toBe(17);
    expect([7, 5].map((endSeconds) => snapped('phrases', 2.4, { startSeconds: 2.1, endSeconds }))).toEqual([6, 2.4]);
    expect([1, -1].map((direction) => snapperOf(gridOf(), 'bars', song).beside(4, direction))).toEqual([6, 2]);
  });

  it('takes a tempo from uneven taps: whole, or else from what was heard', () => {
    const taps = [0.02, -0.02, 0, 0.02, -0.01, -0.02, 0.02, 0].map((error, index) => 3 + 0.6 * index + error);
    expect(tempoOfTaps(taps, null).countOneSeconds).toBeCloseTo(3, 2);
    expect([null, 120, 202.8, 67.3].map((heard) => tempoOfTaps(taps, heard).bpm)).toEqual([100, 100, 101.4, 101]);
    expect([tempoOfTaps(taps.slice(1), null), tempoOfTaps(Array(8).fill(1), null)]).toEqual([null, null]);
  });
});
