import type { Config, PartRow, TrackRow, Transaction } from '@runthrough/server';
import {
  formatExactClock,
  isLongEnoughForPart,
  isSameRange,
  MIN_PART_SECONDS,
  TIME_TOLERANCE_SECONDS,
  type TimeRange,
} from '@runthrough/shared';
import { Refusal } from '../http/refusal.ts';

/** An end that was rounded up a little still means "the end of the song". */
const END_SLACK_SECONDS = 0.05;

/** The length of a track that can take parts. */
export function measuredSeconds({ status, errorMessage, durationSeconds }: TrackRow): number {
  if (status === 'failed') throw new Refusal('not-ready', `This song cannot be used. ${errorMessage}`);
  if (durationSeconds === null) throw new Refusal('not-ready', 'This song is still being read. Try again in a moment.');
  return durationSeconds;
}

/** Fills in missing ends, and refuses a range that the track does not have. */
export function rangeOnTrack(track: TrackRow, wanted: Partial<TimeRange>): TimeRange {
  const durationSeconds = measuredSeconds(track);
  const { startSeconds = 0, endSeconds = durationSeconds } = wanted;
  if (startSeconds >= durationSeconds || endSeconds > durationSeconds + END_SLACK_SECONDS) {
    throw outsideSong('part', durationSeconds);
  }
  const range = { startSeconds, endSeconds: Math.min(endSeconds, durationSeconds) };
  if (!isLongEnoughForPart(range)) {
    throw new Refusal('invalid', `A part must end at least ${MIN_PART_SECONDS} seconds after it starts.`);
  }
  return range;
}

/** Overlaps are welcome. The very same range twice is nearly always a double tap. */
export function assertNoDuplicate(
  others: PartRow[],
  part: TimeRange & { trackId: string },
  remedy = 'Move the start or the end.',
): void {
  const twin = others.find((other) => other.trackId === part.trackId && isSameRange(other, part));
  if (!twin) return;
  const times = `${formatExactClock(twin.startSeconds)} to ${formatExactClock(twin.endSeconds)}`;
  throw new Refusal('duplicate', `“${twin.title}” already runs from ${times}. ${remedy}`);
}

export async function assertWithinSong(tx: Transaction, partId: string, seconds: number, thing: string) {
  const { durationSeconds } = await tx.track.findFirstOrThrow({ where: { parts: { some: { id: partId } } } });
  if (durationSeconds !== null && seconds > durationSeconds + TIME_TOLERANCE_SECONDS)
    throw outsideSong(thing, durationSeconds);
}

function outsideSong(thing: string, durationSeconds: number): Refusal {
  return new Refusal(
    'invalid',
    `The ${thing} must lie within the song, which ends at ${formatExactClock(durationSeconds)}.`,
  );
}

export function assertPartCount(count: number, { limits }: Config): void {
  if (count <= limits.partsPerRoutine) return;
  throw new Refusal(
    'limit-reached',
    `A routine can have at most ${limits.partsPerRoutine} parts (MAX_PARTS_PER_ROUTINE). Delete one, or start another routine.`,
  );
}
