// What a song's counts add to a drill: the count-in, a lead-in in counts, and the click.
import { CUT_SLACK_SECONDS, countsIn, pulseAt } from '../counts/grid.ts';
import { indexOfNearest } from '../counts/sorted-times.ts';
import { MAX_LEAD_IN_SECONDS, roundToMillisecond, type TimeRange } from '../time/range.ts';
import { remainder } from '../time/remainder.ts';
import type { Drill, Section } from './drill.ts';

/** One count of a count-in. */
export interface Call {
  count: number;
  /** Clock time from it to the music. */
  beforeSeconds: number;
}

interface Opening {
  section: Section;
  speedPercent: number;
  range: TimeRange;
  wholeRange: TimeRange;
}

/**
 * The counts that lead up to some music, first to last. They land exactly on a start that is on a beat, or nearly.
 * Where the music begins between two beats, as it may after a pause, they keep in step with those instead.
 */
export function countInTo({ section: { grid }, speedPercent, range }: Opening, counts: number): Call[] {
  const pulse = grid && pulseAt(grid, range.startSeconds);
  if (!pulse) return [];
  const countsAhead = (pulse.startSeconds - range.startSeconds) / pulse.lengthSeconds;
  const isOnBeat = Math.abs(countsAhead - Math.round(countsAhead)) * pulse.lengthSeconds <= CUT_SLACK_SECONDS;
  const back = isOnBeat ? Math.round(countsAhead) : Math.floor(countsAhead);
  const overshoot = isOnBeat ? 0 : countsAhead - back;
  const { countsPerPhrase } = grid;
  return Array.from({ length: counts }, (_, index) => {
    const step = counts - index;
    return {
      count: remainder(pulse.count - 1 - back - step, countsPerPhrase) + 1,
      beforeSeconds: ((step - overshoot) * pulse.lengthSeconds * 100) / speedPercent,
    };
  });
}

/** As many of the wanted counts as a clip has room for. Without counts, the lead-in in seconds holds. */
export function leadInSecondsOf({ leadInCounts, leadInSeconds }: Drill, { grid, startSeconds }: Section): number {
  const pulse = leadInCounts > 0 && grid ? pulseAt(grid, startSeconds) : undefined;
  if (!grid || !pulse) return leadInSeconds;
  const index = indexOfNearest(grid.beats, startSeconds);
  const spans = Array.from({ length: leadInCounts }, (_, step) => {
    const even = (step + 1) * pulse.lengthSeconds;
    const played = pulse.startSeconds - (grid.beats[index - step - 1] ?? Number.NaN);
    // Before the first beat, and across a break, the tempo is all there is to go by.
    return roundToMillisecond(played < 2 * even ? played : even);
  });
  return spans.findLast((seconds) => seconds <= MAX_LEAD_IN_SECONDS) ?? 0;
}

/** The track time of each click in some music. A beat that a cut has just missed is not lost, nor heard twice. */
export function clicksIn({ section: { grid }, range, wholeRange }: Opening): { seconds: number; isAccent: boolean }[] {
  const isAtTop = range.startSeconds === wholeRange.startSeconds;
  const startSeconds = range.startSeconds + (isAtTop ? 0 : CUT_SLACK_SECONDS - 1e-6);
  return (grid ? countsIn(grid, { ...range, startSeconds }) : []).map((count) => ({
    seconds: Math.max(range.startSeconds, count.startSeconds),
    isAccent: count.count === 1,
  }));
}
