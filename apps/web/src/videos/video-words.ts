import { formatClock, lengthOf, overlapOf, rangeOfVideo } from '@runthrough/shared';
import type { Part, Video } from '@runthrough/shared/api';

/** How a ready video stands to a part's music. */
export function placeNote(video: Video, part: Part): string {
  const range = rangeOfVideo(video, part.trackId);
  if (range) {
    if (lengthOf(overlapOf(range, part)) > 0) return 'Follows the music';
    return `Filmed to another stretch of the song, from ${formatClock(Math.max(0, range.startSeconds))}`;
  }
  if (video.offsetSeconds !== null) return 'Filmed to another song, so it plays by itself';
  return video.hasSound
    ? 'The song is not heard in it, so it plays by itself'
    : 'It has no sound to place it by, so it plays by itself';
}
