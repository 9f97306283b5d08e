import { audibleRangesOf, type CountGrid, gridWithin, type TimeRange } from '@runthrough/shared';
import type { Part, Track } from '@runthrough/shared/api';
import type { PlayableSection } from '../audio/pieces.ts';

export function sectionOfTrack(id: string, range: TimeRange, track: Track, grid?: CountGrid): PlayableSection {
  const { slicesUrl, stretchedUrl } = track;
  return {
    id,
    trackId: track.id,
    trackSeconds: track.durationSeconds ?? range.endSeconds,
    startSeconds: range.startSeconds,
    endSeconds: range.endSeconds,
    grid: grid && gridWithin(grid, audibleRangesOf([range], Number.POSITIVE_INFINITY)),
    source: slicesUrl && stretchedUrl ? { clip: null, slicesUrl, stretchedUrl } : null,
  };
}

export function sectionOfPart(part: Part, track: Track, grid?: CountGrid): PlayableSection {
  const section = sectionOfTrack(part.id, part, track, grid);
  const { audioUrl: url, audioStartSeconds: startSeconds, audioEndSeconds: endSeconds } = part;
  if (!section.source || url === null || startSeconds === null || endSeconds === null) return section;
  return { ...section, source: { ...section.source, clip: { url, startSeconds, endSeconds } } };
}
