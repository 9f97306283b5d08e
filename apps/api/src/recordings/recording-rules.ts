import type { Transaction } from '@runthrough/server';
import { isLongEnoughForPart, MIN_PART_SECONDS, overlapOf, type TimeRange } from '@runthrough/shared';
import { Refusal } from '../http/refusal.ts';
import { assertWithinSong } from '../parts/part-rules.ts';

/** A routine is read whole, with all of them. */
export const MAX_RECORDINGS_PER_ROUTINE = 1000;

/** As a row holds it. */
export function trimFields(trim: TimeRange | null, durationSeconds: number | null) {
  const whole = { startSeconds: 0, endSeconds: durationSeconds ?? Number.POSITIVE_INFINITY };
  if (trim && !isLongEnoughForPart(overlapOf(trim, whole)))
    throw new Refusal('invalid', `A trim must keep at least ${MIN_PART_SECONDS} seconds of the recording.`);
  return { trimStartSeconds: trim?.startSeconds ?? null, trimEndSeconds: trim?.endSeconds ?? null };
}

export async function assertValidCue(
  tx: Transaction,
  { partId, moveId }: { partId?: string | null; moveId?: string | null },
  { atSeconds, isCue }: { atSeconds?: number | null; isCue?: boolean },
): Promise<void> {
  if (isCue && !partId && !moveId)
    throw new Refusal('invalid', 'Only a recording that belongs to a part or a move can be a cue.');
  if (atSeconds === undefined || atSeconds === null) return;
  if (!partId)
    throw new Refusal('invalid', 'Only a part’s recording has a moment of its own. For a move’s, pin the move.');
  await assertWithinSong(tx, partId, atSeconds, 'cue');
}

export async function assertRoomForRecording(tx: Transaction, routineId: string): Promise<void> {
  if ((await tx.recording.count({ where: { routineId, deletedAt: null } })) < MAX_RECORDINGS_PER_ROUTINE) return;
  throw new Refusal('limit-reached', `A routine can have ${MAX_RECORDINGS_PER_ROUTINE} recordings. Delete some first.`);
}
