import loadFvad from '@echogarden/fvad-wasm';
import {
  speechIn,
  type TimeRange,
  VOICE_FRAME_SAMPLES,
  VOICE_FRAME_SECONDS,
  VOICE_SAMPLE_RATE,
  VoiceDetector,
} from '@runthrough/shared';
import { decodeOriginal, type Sound } from '../audio/decode-original.ts';
import { wholeFrames } from '../audio/whole-frames.ts';
import type { JobContext } from '../job-handler.ts';

/** Fairly strict, as the recorder's voice trigger is at first. */
const MODE = 2;

/** The detector is light and gets the sound a block at a time, so it stays on the event loop. */
export async function findSpeech(context: JobContext, sound: Sound): Promise<TimeRange[]> {
  const detector = new VoiceDetector(await loadFvad(), MODE);
  const pcm = decodeOriginal(context, sound, { encoding: 's16le', sampleRate: VOICE_SAMPLE_RATE, channels: 1 });
  const verdicts: boolean[] = [];
  for await (const frames of wholeFrames(pcm, VOICE_FRAME_SAMPLES * Int16Array.BYTES_PER_ELEMENT)) {
    const samples = new Int16Array(frames);
    for (let first = 0; first < samples.length; first += VOICE_FRAME_SAMPLES)
      verdicts.push(detector.hearsVoice(samples.subarray(first, first + VOICE_FRAME_SAMPLES)));
  }
  return speechIn(verdicts, VOICE_FRAME_SECONDS);
}
