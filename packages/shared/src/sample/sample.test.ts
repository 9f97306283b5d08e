import { expect, it } from 'vitest';
import { SAMPLE_ROUTINE } from './routine.ts';
import { BEAT_SECONDS } from './score.ts';
import { SAMPLE_RATE, SAMPLE_SONG_SECONDS, sampleSongBlocks } from './synthesizer.ts';

const song = new Int16Array(
  new Uint8Array(Buffer.concat([...sampleSongBlocks()].map((block) => Buffer.from(block.buffer)))).buffer,
);

function loudness(startSeconds, endSeconds) {
  const stretch = song.subarray(2 * Math.round(startSeconds * SAMPLE_RATE), 2 * Math.round(endSeconds * SAMPLE_RATE));
  return Math.sqrt(stretch.reduce((sum, sample) => sum + sample * sample, 0) / stretch.length);
}

it('is covered from end to end by the parts of the sample routine', () => {
  const { parts } = SAMPLE_ROUTINE;
  expect(song.length).toBe(2 * SAMPLE_SONG_SECONDS * SAMPLE_RATE);
  expect([...parts.map((part) => part.startSeconds), SAMPLE_SONG_SECONDS]).toEqual([
    0,
    ...parts.map((part) => part.endSeconds),
  ]);
});

it('has an accent on every beat of the verse and the chorus', () => {
  const [, verse, chorus] = SAMPLE_ROUTINE.parts;
  for (let beat = verse.startSeconds; beat < chorus.endSeconds; beat += BEAT_SECONDS) {
    expect(loudness(beat, beat + 0.04), `at ${beat} s`).toBeGreaterThan(loudness(beat - 0.04, beat));
  }
});

it('sets each chorus well apart from the section before it', () => {
  const [, verse, chorus, bridge, finale] = SAMPLE_ROUTINE.parts.map((part) =>
    loudness(part.startSeconds, part.endSeconds),
  );
  expect(chorus / verse).toBeGreaterThan(1.3);
  expect(finale / bridge).toBeGreaterThan(1.3);
});
