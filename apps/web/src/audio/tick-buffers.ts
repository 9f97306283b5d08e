import { tickSamples } from '@runthrough/shared';
import { SAMPLE_RATE } from './sample-grid.ts';

const made = new Map<string, AudioBuffer>();

export function tickBuffer(sound: Parameters<typeof tickSamples>[0], isLast: boolean): AudioBuffer {
  const key = `${sound}/${isLast}`;
  let buffer = made.get(key);
  if (!buffer) {
    const samples = tickSamples(sound, isLast, SAMPLE_RATE);
    buffer = new AudioBuffer({ length: samples.length, sampleRate: SAMPLE_RATE });
    buffer.copyToChannel(samples, 0);
    made.set(key, buffer);
  }
  return buffer;
}
