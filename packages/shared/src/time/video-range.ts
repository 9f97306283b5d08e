import { lengthOf, overlapOf, type TimeRange } from './range.ts';

/** No two keyframes of a served video are further apart, so a seek is quick and a cut needs no encoding. */
export const KEYFRAME_SECONDS = 2;

/** People stop the camera a moment early. */
const LEAST_COVERED_SHARE = 0.75;

interface Placeable {
  trackId: string | null;
  offsetSeconds: number | null;
  durationSeconds: number | null;
}

/** The stretch of a track that a video was filmed to. Null unless it is placed on that track. */
export function rangeOfVideo(video: Placeable, trackId: string): TimeRange | null {
  const { offsetSeconds, durationSeconds } = video;
  if (video.trackId !== trackId || offsetSeconds === null || durationSeconds === null) return null;
  return { startSeconds: offsetSeconds, endSeconds: offsetSeconds + durationSeconds };
}

export function coversPart(video: Placeable, part: TimeRange & { trackId: string }): boolean {
  const range = rangeOfVideo(video, part.trackId);
  return range !== null && lengthOf(overlapOf(range, part)) >= LEAST_COVERED_SHARE * lengthOf(part);
}
