import { evenGainOf, TIME_TOLERANCE_SECONDS, type TimeRange } from '@runthrough/shared';
import type { Routine } from '@runthrough/shared/api';
import type { Cue } from '../audio/pieces.ts';

/** Those of a part that begin within a range of it, in order. Each is brought to the even loudness. */
export function cuesOf({ recordings }: Routine, { id, startSeconds, endSeconds }: TimeRange & { id: string }): Cue[] {
  return recordings
    .flatMap(({ partId, cueUrl, atSeconds, loudness }) =>
      partId === id && cueUrl && atSeconds !== null ? [{ url: cueUrl, atSeconds, gain: evenGainOf(loudness) }] : [],
    )
    .filter(({ atSeconds }) => atSeconds >= startSeconds - TIME_TOLERANCE_SECONDS && atSeconds < endSeconds)
    .map((cue) => ({ ...cue, atSeconds: Math.max(cue.atSeconds, startSeconds + TIME_TOLERANCE_SECONDS) }))
    .sort((a, b) => a.atSeconds - b.atSeconds);
}
