import { MARK_DELAY_SECONDS, markTimes } from '../../tests/audio/measure.ts';

/** How late each pass is, in milliseconds. A pass too many or too few makes the answer NaN. */
export function passErrorsMs(sound, { passes, partSeconds, speedPercent, startsAt }) {
  const marks = markTimes(sound);
  if (marks.length !== passes) return [Number.NaN];
  const dueAt = (pass) => ((pass * partSeconds + MARK_DELAY_SECONDS) * 100) / speedPercent;
  const origin = startsAt ?? marks[0] - dueAt(0);
  return marks.map((seconds, pass) => 1000 * (seconds - origin - dueAt(pass)));
}

export const worstOf = (values) => Math.max(...values.map(Math.abs));
export const meanOf = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
