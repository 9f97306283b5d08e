import {
  formatExactClock,
  isLongEnoughForPart,
  parseClock,
  type RangeEdge,
  roundToMillisecond,
  TIME_TOLERANCE_SECONDS,
  type TimeRange,
} from '@runthrough/shared';

export const EDGES = ['startSeconds', 'endSeconds'] as const;

/** Text in the time fields that the handles have not followed yet. */
export type TypedTimes = Partial<Record<RangeEdge, { text: string; error?: string }>>;

/**
 * Takes what can be used of the typed times, and leaves the rest with a reason. The two are judged together, so a
 * start typed beyond the old end is taken as soon as a fitting end has been typed too.
 */
export function readTypedTimes(selection: TimeRange, typed: TypedTimes, durationSeconds: number) {
  const wanted = { ...selection };
  const refused: TypedTimes = {};
  for (const edge of EDGES) {
    const text = typed[edge]?.text;
    if (text === undefined) continue;
    const seconds = parseClock(text);
    if (seconds === null) {
      refused[edge] = { text, error: 'Type a time such as 1:05.5, or seconds such as 65.5.' };
    } else if (seconds > durationSeconds + TIME_TOLERANCE_SECONDS) {
      refused[edge] = { text, error: `The song ends at ${formatExactClock(durationSeconds)}.` };
    } else {
      wanted[edge] = Math.min(durationSeconds, roundToMillisecond(seconds));
    }
  }
  if (isLongEnoughForPart(wanted)) return { selection: wanted, typed: refused };

  const crossing = {
    startSeconds: 'The start must come before the end.',
    endSeconds: 'The end must come after the start.',
  };
  for (const edge of EDGES) {
    const text = typed[edge]?.text;
    if (text !== undefined) refused[edge] ??= { text, error: crossing[edge] };
  }
  return { selection, typed: refused };
}
