import type { Loudness } from '@runthrough/shared';

export function loudnessOf(row: { integratedLufs: number | null; peakDbfs: number | null }): Loudness | null {
  const { integratedLufs, peakDbfs } = row;
  return integratedLufs === null || peakDbfs === null ? null : { integratedLufs, peakDbfs };
}
