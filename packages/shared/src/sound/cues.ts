import type { Recording } from '../api/recordings.ts';
import { TIME_TOLERANCE_SECONDS, type TimeRange } from '../time/range.ts';
import { evenGainOf } from './loudness.ts';

/** A cue is held decoded, like the music. */
export const MAX_CUE_SECONDS = 60;

/** Under a cue the music is 12 dB down. It gets there just before the first word, and comes back more slowly. */
export const DUCKING = { gain: 0.25, aheadSeconds: 0.12, downTimeConstant: 0.03, upTimeConstant: 0.15 };

/** Cues that begin closer together than this take turns. Otherwise one that is still speaking gives way to the next. */
export const SAME_MOMENT_SECONDS = 0.05;

/** A recording that plays over the music, at its own speed, from a moment of the track on. */
export interface Cue {
  recordingId: string;
  url: string;
  atSeconds: number;
  gain: number;
}

/** Those of a part that begin within a range of it, in order. Each is brought to the even loudness. */
export function cuesOf(recordings: Recording[], { id, startSeconds, endSeconds }: TimeRange & { id: string }): Cue[] {
  return recordings
    .flatMap(({ id: recordingId, partId, cueUrl: url, atSeconds, loudness }) =>
      partId === id && url && atSeconds !== null ? [{ recordingId, url, atSeconds, gain: evenGainOf(loudness) }] : [],
    )
    .filter(({ atSeconds }) => atSeconds >= startSeconds - TIME_TOLERANCE_SECONDS && atSeconds < endSeconds)
    .map((cue) => ({ ...cue, atSeconds: Math.max(cue.atSeconds, startSeconds + TIME_TOLERANCE_SECONDS) }))
    .sort((a, b) => a.atSeconds - b.atSeconds);
}

/** The stretch of a recording that is spoken as a cue. */
export function cueRangeOf({ trim, durationSeconds }: Pick<Recording, 'trim' | 'durationSeconds'>): TimeRange {
  const { startSeconds, endSeconds } = trim ?? { startSeconds: 0, endSeconds: durationSeconds ?? 0 };
  return { startSeconds, endSeconds: Math.min(endSeconds, startSeconds + MAX_CUE_SECONDS) };
}
