import type { Prisma, Transaction } from '@runthrough/server';
import type { Shift } from '@runthrough/shared';
import { PlayerSettings } from '@runthrough/shared/api';

/** Going back by a shift that is this near to the opposite one counts as an undo. */
const SAME_SHIFT_SECONDS = 0.05;

type KeptTimes = Awaited<ReturnType<typeof timesToKeep>>;

/** The times that a shift is about to stop at the ends of a new mix. The opposite shift would not bring them back. */
export async function timesToKeep(tx: Transaction, partIds: string[], mixId: string, shift: Shift) {
  const [earliest, latest] = [-shift.offsetSeconds, shift.durationSeconds - shift.offsetSeconds];
  const [before, after] = [{ lt: earliest }, { gt: latest }];
  const partId = { in: partIds };
  const OR = [{ startSeconds: before }, { startSeconds: after }, { endSeconds: after }];
  const select = { id: true, startSeconds: true, endSeconds: true } as const;
  const moments = {
    where: { partId, OR: [{ atSeconds: before }, { atSeconds: after }] },
    select: { id: true, atSeconds: true } as const,
  };
  const abLoops = (await tx.partSettings.findMany({ where: { partId } })).flatMap(({ userId, partId, player }) => {
    const { abLoop } = PlayerSettings.parse(player);
    return abLoop && (abLoop.startSeconds < earliest || abLoop.endSeconds > latest) ? [{ userId, partId, abLoop }] : [];
  });
  return {
    mixId,
    offsetSeconds: shift.offsetSeconds,
    parts: await tx.part.findMany({ where: { id: partId, OR }, select }),
    markers: await tx.marker.findMany({ where: { partId, OR }, select }),
    loops: await tx.savedLoop.findMany({ where: { partId, OR }, select }),
    moves: await tx.move.findMany(moments),
    comments: await tx.comment.findMany(moments),
    recordings: await tx.recording.findMany(moments),
    abLoops,
  };
}

/** Does nothing unless this replacement is the undo of the one that kept them. */
export async function putBackKeptTimes(
  tx: Transaction,
  stored: Prisma.JsonValue,
  { mixId, offsetSeconds, partIds }: { mixId: string; offsetSeconds: number; partIds: string[] },
): Promise<void> {
  const kept = stored as KeptTimes | null;
  if (kept?.mixId !== mixId || Math.abs(kept.offsetSeconds + offsetSeconds) > SAME_SHIFT_SECONDS) return;
  const partId = { in: partIds };
  for (const { id, ...data } of kept.parts) await tx.part.updateMany({ where: { id, AND: { id: partId } }, data });
  for (const { id, ...data } of kept.moves) await tx.move.updateMany({ where: { id, partId }, data });
  for (const { id, ...data } of kept.comments) await tx.comment.updateMany({ where: { id, partId }, data });
  for (const { id, ...data } of kept.recordings ?? []) await tx.recording.updateMany({ where: { id, partId }, data });
  for (const { id, ...data } of kept.markers) await tx.marker.updateMany({ where: { id, partId }, data });
  for (const { id, ...data } of kept.loops) await tx.savedLoop.updateMany({ where: { id, partId }, data });
  for (const { abLoop, ...where } of kept.abLoops) {
    const row = await tx.partSettings.findFirst({ where });
    if (row)
      await tx.partSettings.updateMany({ where, data: { player: { ...PlayerSettings.parse(row.player), abLoop } } });
  }
}
