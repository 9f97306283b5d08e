import type { PartRow, Transaction } from '@runthrough/server';
import { containsMoment } from '@runthrough/shared';
import { notFound } from '../http/refusal.ts';

/** Gives the second half of a split what lies in it, and a place in the same links. An unpinned move goes wherever the move before it goes. */
export async function takeOverContents(tx: Transaction, part: PartRow, fromPartId: string): Promise<void> {
  const from = await tx.part.findUnique({
    where: { id: fromPartId, trackId: part.trackId },
    include: { moves: { where: { deletedAt: null }, orderBy: { position: 'asc' } }, markers: true, assignments: true },
  });
  if (!from) throw notFound('part');

  let goes = false;
  const moves = from.moves.filter(({ atSeconds }) => {
    if (atSeconds !== null) goes = containsMoment(part, atSeconds);
    return goes;
  });
  const markers = from.markers.filter(({ startSeconds }) => containsMoment(part, startSeconds));
  const data = { partId: part.id };
  await tx.move.updateMany({ where: { id: { in: moves.map(({ id }) => id) } }, data });
  const inSecondHalf = { where: { partId: from.id, atSeconds: { gte: part.startSeconds, lt: part.endSeconds } }, data };
  await tx.comment.updateMany(inSecondHalf);
  await tx.recording.updateMany(inSecondHalf);
  await tx.share.updateMany({
    where: { routineId: part.routineId, partIds: { has: from.id } },
    data: { partIds: { push: part.id } },
  });
  // A placed video serves the second half if it covers it. Of any other, nobody can tell.
  await tx.video.updateMany({
    where: { routineId: part.routineId, offsetSeconds: null, attachedPartIds: { has: from.id } },
    data: { attachedPartIds: { push: part.id } },
  });
  // Whoever danced the whole dances both halves.
  await tx.assignment.createMany({
    data: from.assignments.map(({ userId, guestName }) => ({ ...data, userId, guestName })),
  });
  await tx.marker.updateMany({ where: { id: { in: markers.map(({ id }) => id) } }, data });
}
