import { decibelsOf, meanSquareOf, VOICE_FRAME_SAMPLES, type VoiceDetector } from '@runthrough/shared';
import type { Heard } from './trigger.ts';

/** Of 20 ms of each channel, at any rate. */
export function heardIn(channels: Float32Array[], detector?: VoiceDetector): Heard {
  return {
    rmsDbfs: decibelsOf(Math.sqrt(Math.max(...channels.map(meanSquareOf)))),
    isVoice: detector?.hearsVoice(atVoiceRate(channels)) ?? false,
  };
}

/** Averaging is a rough filter, but the detector only listens below 4 kHz. */
function atVoiceRate([left = new Float32Array(), right = left]: Float32Array[]): Int16Array {
  const step = left.length / VOICE_FRAME_SAMPLES;
  return Int16Array.from({ length: VOICE_FRAME_SAMPLES }, (_, index) => {
    const first = Math.floor(index * step);
    const end = Math.max(first + 1, Math.floor((index + 1) * step));
    let sum = 0;
    for (let at = first; at < end; at++) sum += (left[at] ?? 0) + (right[at] ?? 0);
    return 32_767 * Math.max(-1, Math.min(1, sum / (end - first) / 2));
  });
}
