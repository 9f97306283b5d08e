import type { PartRow, TrackRow } from '@runthrough/server';
import { lengthOf, type TimeRange } from '@runthrough/shared';
import { Color, type RoutineSummary } from '@runthrough/shared/api';

const LEVEL_COUNT = 72;

type Song = Pick<TrackRow, 'id' | 'durationSeconds' | 'outline'>;
type Stretch = TimeRange & Pick<PartRow, 'trackId'> & { color: string | null };

export function thumbnailOf({ parts, tracks }: { parts: Stretch[]; tracks: Song[] }): RoutineSummary['thumbnail'] {
  const stretches = parts.length > 0 ? parts : tracks.slice(0, 1).map(wholeOf);
  const totalSeconds = stretches.reduce((sum, stretch) => sum + lengthOf(stretch), 0);
  if (totalSeconds === 0) return [];

  let [passedSeconds, drawn] = [0, 0];
  return stretches.flatMap((stretch) => {
    passedSeconds += lengthOf(stretch);
    const count = Math.round((LEVEL_COUNT * passedSeconds) / totalSeconds) - drawn;
    drawn += count;
    const song = tracks.find(({ id }) => id === stretch.trackId);
    const levels = Array.from({ length: count }, (_, index) =>
      levelAt(song, stretch.startSeconds + ((index + 0.5) / count) * lengthOf(stretch)),
    );
    return count > 0 ? [{ color: Color.nullable().parse(stretch.color), levels }] : [];
  });
}

function wholeOf({ id, durationSeconds }: Song): Stretch {
  return { trackId: id, color: null, startSeconds: 0, endSeconds: durationSeconds ?? 0 };
}

function levelAt(song: Song | undefined, seconds: number): number {
  if (!song?.outline || !song.durationSeconds) return 0;
  return song.outline[Math.floor((seconds / song.durationSeconds) * song.outline.length)] ?? 0;
}
