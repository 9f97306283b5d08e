import { clamp, roundToMillisecond } from '@runthrough/shared';
import { FRAME_RATE } from './features.ts';
import { meanOf } from './series.ts';

const REACH_BEATS = 3;
const GREATEST_SHIFT_FRAMES = 1.5;

/** Frames are 10 ms apart, which a click would make audible as a limp, so each beat is evened with its neighbours. */
export function beatTimes(frames: number[]): number[] {
  return frames.map((frame, beat) => {
    const reach = Math.min(REACH_BEATS, beat, frames.length - 1 - beat);
    const shift = meanOf(frames, beat - reach, beat + reach + 1) - frame;
    const evened = frame + clamp(shift, -GREATEST_SHIFT_FRAMES, GREATEST_SHIFT_FRAMES);
    return roundToMillisecond(evened / FRAME_RATE);
  });
}
