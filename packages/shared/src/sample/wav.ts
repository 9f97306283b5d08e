import { wavHeader } from '../wav.ts';
import { SAMPLE_RATE, SAMPLE_SONG_SECONDS, sampleSongBlocks } from './synthesizer.ts';

const FRAME_BYTES = 4;

/** The sample song as a WAV file, a piece at a time. */
export function* sampleSongWav(): Generator<Uint8Array> {
  yield wavHeader({ sampleRate: SAMPLE_RATE, channels: 2 }, SAMPLE_SONG_SECONDS * SAMPLE_RATE * FRAME_BYTES);
  for (const block of sampleSongBlocks()) yield new Uint8Array(block.buffer);
}
