import { amplitudeOf } from './decibels.ts';

export interface Loudness {
  integratedLufs: number;
  peakDbfs: number;
}

/** Below nearly all mastered music, so that evening out mostly turns down. */
const EVEN_LUFS = -16;

const HIGHEST_PEAK_DBFS = -1;
const MOST_BOOST_DECIBELS = 24;

/** One song that cannot be made louder takes the others down with it, but no further than this. */
const QUIETEST_EVEN_LUFS = -23;

/** The gain that brings a sound to the even loudness, or as near as it gets without clipping. */
export function evenGainOf(loudness: Loudness | null, targetLufs = EVEN_LUFS): number {
  return loudness ? amplitudeOf(Math.min(targetLufs - loudness.integratedLufs, mostBoostOf(loudness))) : 1;
}

/** The same for sounds that are heard together: they meet at a loudness that all can reach. */
export function evenGainsOf(loudnesses: (Loudness | null)[]): number[] {
  const reached = loudnesses.map((one) => (one ? one.integratedLufs + mostBoostOf(one) : EVEN_LUFS));
  const targetLufs = Math.max(QUIETEST_EVEN_LUFS, Math.min(EVEN_LUFS, ...reached));
  return loudnesses.map((loudness) => evenGainOf(loudness, targetLufs));
}

function mostBoostOf({ peakDbfs }: Loudness): number {
  return Math.min(Math.max(0, HIGHEST_PEAK_DBFS - peakDbfs), MOST_BOOST_DECIBELS);
}
