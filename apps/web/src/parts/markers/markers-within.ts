import type { TimeRange } from '@runthrough/shared';
import type { Marker, Part } from '@runthrough/shared/api';

/** Those that can be heard in the part. Trimming may have left others outside it, at their place in the song. */
export function markersWithin(part: TimeRange & Pick<Part, 'markers'>): Marker[] {
  return part.markers.filter(
    ({ startSeconds, endSeconds }) =>
      startSeconds <= part.endSeconds && (endSeconds ?? startSeconds) >= part.startSeconds,
  );
}
