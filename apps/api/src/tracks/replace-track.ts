import { type PartRow, Prisma, queueVideo, type Transaction } from '@runthrough/server';
import { isLongEnoughForPart, type Shift, shiftRange } from '@runthrough/shared';
import { PlayerSettings, type Track, type TrackReplacement } from '@runthrough/shared/api';
import { trackFor } from '../access/access.ts';
import { handOnCorrections } from '../grids/grids.ts';
import { notFound, Refusal } from '../http/refusal.ts';
import { assertNoDuplicate, measuredSeconds } from '../parts/part-rules.ts';
import { NEEDS_NEW_AUDIO } from '../parts/parts.ts';
import { editInRoutine } from '../routines/edit-routine.ts';
import type { Scope } from '../scope.ts';
import { handOnVideos } from '../videos/videos.ts';
import { putBackKeptTimes, timesToKeep } from './kept-times.ts';
import { presentTrack } from './present-track.ts';

/**
 * The new mix is a track of its own, so the routine is never without music that works. Replacing it with the old
 * one, at the opposite offset, is the undo.
 */
export async function replaceTrack(scope: Scope, id: string, replacement: TrackReplacement): Promise<Track> {
  const { withTrackId, offsetSeconds } = replacement;
  const { routineId } = await trackFor(scope, id, 'edit');
  if (withTrackId === id) throw new Refusal('invalid', 'A song cannot replace itself. Upload the new mix first.');

  const { mix, parts, videoIds } = await editInRoutine(scope, routineId, withTrackId, async (tx) => {
    const track = await tx.track.findUnique({ where: { id: withTrackId, routineId } });
    if (!track) throw notFound('song');
    const shift = { offsetSeconds, durationSeconds: measuredSeconds(track) };
    const shifted = await shiftedParts(tx, id, withTrackId, shift);
    const partIds = shifted.map((part) => part.id);
    const keptTimes = await timesToKeep(tx, partIds, withTrackId, shift);
    for (const { id: partId, trackId, startSeconds, endSeconds } of shifted) {
      const data = { trackId, startSeconds, endSeconds, ...NEEDS_NEW_AUDIO, audioRevision: { increment: 1 } };
      await tx.part.update({ where: { id: partId }, data });
    }
    await shiftContents(tx, partIds, shift);
    await handOnCorrections(tx, id, withTrackId, offsetSeconds);
    const videoIds = await handOnVideos(tx, id, withTrackId, offsetSeconds);
    await putBackKeptTimes(tx, track.keptTimes, { mixId: id, offsetSeconds, partIds });
    await tx.track.update({ where: { id }, data: { deletedAt: new Date(), keptTimes } });
    return {
      mix: await tx.track.update({ where: { id: withTrackId }, data: { deletedAt: null, keptTimes: Prisma.DbNull } }),
      parts: shifted,
      videoIds,
    };
  });
  for (const part of parts) await scope.queue.add('part-audio', { partId: part.id });
  for (const videoId of videoIds) await queueVideo(scope.queue, videoId);
  return presentTrack(mix);
}

/** A part in the trash that the new mix has no room for stays with the old one, and brings it along if restored. */
async function shiftedParts(tx: Transaction, fromId: string, trackId: string, shift: Shift): Promise<PartRow[]> {
  const parts = await tx.part.findMany({ where: { trackId: fromId }, orderBy: { position: 'asc' } });
  const shifted = parts.map((part) => ({ ...part, trackId, ...shiftRange(part, shift) }));
  const placed = await tx.part.findMany({ where: { trackId, deletedAt: null } });
  for (const part of shifted.filter(({ deletedAt }) => deletedAt === null)) {
    if (!isLongEnoughForPart(part)) {
      throw new Refusal(
        'invalid',
        `“${part.title}” would lie outside the new mix. Change the shift, or delete that part.`,
      );
    }
    assertNoDuplicate(placed, part, 'Change the shift, or delete one of the two.');
    placed.push(part);
  }
  return shifted.filter(isLongEnoughForPart);
}

/** Pins, markers, comments, cues and everybody's loops, as `shiftSeconds` would move them. There may be thousands, so SQL does it. */
async function shiftContents(tx: Transaction, partIds: string[], shift: Shift): Promise<void> {
  const shifted = (name: string) => {
    const column = Prisma.raw(`"${name}"`);
    const seconds = Prisma.sql`round((${column} + ${shift.offsetSeconds}::float8)::numeric, 9)::float8`;
    return Prisma.sql`${column} = CASE WHEN ${column} IS NOT NULL
      THEN least(greatest(${seconds}, 0), ${shift.durationSeconds}::float8) END`;
  };
  const inParts = Prisma.sql`"partId" = ANY(${partIds}::uuid[])`;
  const range = Prisma.join([shifted('startSeconds'), shifted('endSeconds')]);
  await tx.$executeRaw`UPDATE "Move" SET ${shifted('atSeconds')} WHERE ${inParts}`;
  await tx.$executeRaw`UPDATE "Comment" SET ${shifted('atSeconds')} WHERE ${inParts}`;
  await tx.$executeRaw`UPDATE "Recording" SET ${shifted('atSeconds')} WHERE ${inParts}`;
  await tx.$executeRaw`UPDATE "Marker" SET ${range} WHERE ${inParts}`;
  await tx.$executeRaw`UPDATE "SavedLoop" SET ${range} WHERE ${inParts}`;
  // A region that has been squeezed against an end of the song is a point now.
  await tx.$executeRaw`UPDATE "Marker" SET "endSeconds" = NULL WHERE ${inParts} AND "endSeconds" = "startSeconds"`;

  for (const { userId, partId, player } of await tx.partSettings.findMany({ where: { partId: { in: partIds } } })) {
    const settings = PlayerSettings.parse(player);
    if (!settings.abLoop) continue;
    const data = { player: { ...settings, abLoop: { ...shiftRange(settings.abLoop, shift) } } };
    await tx.partSettings.updateMany({ where: { userId, partId }, data });
  }
}
