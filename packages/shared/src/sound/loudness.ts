import { amplitudeOf } from './decibels.ts';

export interface Loudness {
  integratedLufs: number;
  peakDbfs: number;
}

/** Below nearly all mastered music, so that evening out mostly turns down. */
export const EVEN_LUFS = -16;

const HIGHEST_PEAK_DBFS = -1;
const MOST_BOOST_DECIBELS = 24;

/** The gain that brings a sound to the even loudness, or as near as it gets without clipping. */
export function evenGainOf(loudness: Loudness | null): number {
  if (!loudness) return 1;
  const room = Math.max(0, HIGHEST_PEAK_DBFS - loudness.peakDbfs);
  return amplitudeOf(Math.min(EVEN_LUFS - loudness.integratedLufs, room, MOST_BOOST_DECIBELS));
}
