import { type CountGrid, sectionOf, type TimeRange } from '@runthrough/shared';
import type { Part, Track } from '@runthrough/shared/api';
import type { AudioSource, PlayableSection } from '../audio/pieces.ts';

export function sectionOfTrack(id: string, range: TimeRange, track: Track, grid?: CountGrid): PlayableSection {
  return { ...sectionOf(id, range, track, grid), source: sourceOf(track) };
}

/** Null while the track is being prepared. A part that has no clip yet is played from the track's slices. */
export function sourceOf(track: Track | undefined, part?: Part): AudioSource | null {
  const { slicesUrl, stretchedUrl } = track ?? {};
  if (!slicesUrl || !stretchedUrl) return null;
  const { audioUrl: url, audioStartSeconds: startSeconds = null, audioEndSeconds: endSeconds = null } = part ?? {};
  const clip = url && startSeconds !== null && endSeconds !== null ? { url, startSeconds, endSeconds } : null;
  return { clip, slicesUrl, stretchedUrl };
}
