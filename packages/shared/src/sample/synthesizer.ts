import { composeNotes, type Note, SCORE_SECONDS } from './score.ts';

export const SAMPLE_RATE = 44_100;
export const SAMPLE_SONG_SECONDS = SCORE_SECONDS;

/** Small enough that a server can answer requests between two blocks. */
const BLOCK_FRAMES = 4096;
const MASTER_GAIN = 1.3;

/** The sample song as blocks of interleaved 16-bit stereo. */
export function* sampleSongBlocks(): Generator<Int16Array> {
  const notes = composeNotes();
  const totalFrames = SAMPLE_SONG_SECONDS * SAMPLE_RATE;
  for (let firstFrame = 0; firstFrame < totalFrames; firstFrame += BLOCK_FRAMES) {
    const mix = new Float32Array(2 * Math.min(BLOCK_FRAMES, totalFrames - firstFrame));
    for (const note of notes) addNote(mix, firstFrame, note);
    // tanh rounds off the loudest moments, where a hard limit would crackle.
    yield new Int16Array(mix.map((level) => Math.round(30_000 * Math.tanh(MASTER_GAIN * level))));
  }
}

function addNote(mix: Float32Array, firstFrame: number, { atSeconds, seconds, voice, gain, pan }: Note): void {
  const noteStart = Math.round(atSeconds * SAMPLE_RATE) - firstFrame;
  const end = Math.min(mix.length / 2, noteStart + Math.floor(seconds * SAMPLE_RATE));
  const leftGain = gain * Math.sqrt(1 - pan);
  const rightGain = gain * Math.sqrt(1 + pan);
  for (let frame = Math.max(0, noteStart); frame < end; frame++) {
    const level = voice((frame - noteStart) / SAMPLE_RATE);
    mix[2 * frame] = (mix[2 * frame] ?? 0) + level * leftGain;
    mix[2 * frame + 1] = (mix[2 * frame + 1] ?? 0) + level * rightGain;
  }
}
