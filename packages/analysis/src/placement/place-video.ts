import { lengthOf, overlapOf, type TimeRange } from '@runthrough/shared';
import { correlationPeaks, LEAST_PROMINENCE, type Peak } from './correlate.ts';
import { PLACEMENT_RATE, whiten } from './whiten.ts';

/** Two clocks drift apart by about this much over a song. */
const SAME_PLACE_SECONDS = 0.015;

/** The sum of squared prominences, beyond what any peak has. */
const LEAST_EVIDENCE = 30;

/** A place that fits this well, against the best, is the same music come round again. */
const REPEAT_SHARE = 0.8;

/** Between two repeats that both touch the part, the one that shows more of it gets this much more. */
const COVERAGE_BONUS = 0.1;

export interface PlacementTask {
  video: Int16Array;
  song: Int16Array;
  /** In seconds from the start of `song`. */
  part: TimeRange;
}

interface Place {
  offsetSeconds: number;
  fit: number;
  evidence: number;
}

/** The song time at which a video begins, or null when the song is not heard in it. It is negative if the camera ran first. */
export function placeVideo({ video, song, part }: PlacementTask): number | null {
  const places = placesOf(correlationPeaks(whiten(video), whiten(song))).filter(
    ({ evidence }) => evidence >= LEAST_EVIDENCE,
  );
  const bestFit = places.reduce((best, { fit }) => Math.max(best, fit), 0);
  const seconds = video.length / PLACEMENT_RATE;

  const [chosen] = places
    .filter(({ fit }) => fit >= REPEAT_SHARE * bestFit)
    .map(({ offsetSeconds, fit }) => {
      const shared = lengthOf(overlapOf(part, { startSeconds: offsetSeconds, endSeconds: offsetSeconds + seconds }));
      const coverage = Math.max(0, shared) / Math.min(seconds, lengthOf(part));
      return { offsetSeconds, gapSeconds: Math.max(0, -shared), score: fit * (1 + COVERAGE_BONUS * coverage) };
    })
    .sort((a, b) => Math.round(a.gapSeconds) - Math.round(b.gapSeconds) || b.score - a.score);
  return chosen?.offsetSeconds ?? null;
}

/** Each peak that is the highest around it, with what every excerpt says for that place. */
function placesOf(unsorted: Peak[]): Place[] {
  const peaks = unsorted.toSorted((a, b) => a.offsetSeconds - b.offsetSeconds);
  let [first, end] = [0, 0];
  return peaks.flatMap(({ offsetSeconds, height }) => {
    while ((peaks[first]?.offsetSeconds ?? 0) < offsetSeconds - SAME_PLACE_SECONDS) first++;
    while ((peaks[end]?.offsetSeconds ?? Number.POSITIVE_INFINITY) <= offsetSeconds + SAME_PLACE_SECONDS) end++;
    const near = peaks.slice(first, end).sort((a, b) => a.height - b.height);
    if (height < (near.at(-1)?.height ?? 0)) return [];
    const highestOfEach = [...new Map(near.map((peak) => [peak.excerpt, peak])).values()];
    return {
      offsetSeconds,
      fit: highestOfEach.reduce((sum, peak) => sum + peak.height, 0),
      evidence: highestOfEach.reduce((sum, peak) => sum + peak.prominence ** 2 - LEAST_PROMINENCE ** 2, 0),
    };
  });
}
