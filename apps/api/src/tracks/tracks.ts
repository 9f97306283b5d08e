import { queueTrackStep, removeLeftovers, type Services, type TrackRow } from '@runthrough/server';
import type { Track, TrackChanges } from '@runthrough/shared/api';
import { trackFor } from '../access/access.ts';
import { freshChanges } from '../http/fresh-changes.ts';
import { Refusal } from '../http/refusal.ts';
import { editRoutine } from '../routines/edit-routine.ts';
import type { Scope } from '../scope.ts';
import { presentTrack } from './present-track.ts';

export async function changeTrack(scope: Scope, id: string, changes: TrackChanges): Promise<Track> {
  const { routineId } = await trackFor(scope, id, 'edit');
  const track = await editRoutine(scope, routineId, async (tx) => {
    const data = freshChanges(await tx.track.findUniqueOrThrow({ where: { id } }), changes);
    return tx.track.update({ where: { id }, data });
  });
  return presentTrack(track);
}

export async function retryTrack(scope: Scope, id: string): Promise<Track> {
  const track = await trackFor(scope, id, 'edit');
  if (track.status !== 'failed') return presentTrack(track);
  if (!track.hasOriginal) throw new Refusal('not-ready', `Trying again cannot help. ${track.errorMessage}`);
  return presentTrack(await processAgain(scope, track));
}

/** Makes the track's waveform and audio anew, along with any parts that failed with it. */
export async function processAgain({ db, queue, events }: Services, { id, routineId }: TrackRow): Promise<TrackRow> {
  const data = { status: 'processing', errorMessage: null } as const;
  const [track] = await db.$transaction([
    db.track.update({ where: { id }, data }),
    db.part.updateMany({ where: { trackId: id, status: 'failed' }, data }),
  ]);
  await queueTrackStep(queue, 'track-waveform', id);
  await events.publish(routineId);
  return track;
}

/** A song that never became playable, and has nothing written for it, is not worth a place in the trash. */
export async function removeTrack(scope: Scope, id: string): Promise<void> {
  const track = await trackFor(scope, id, 'edit');
  const isGoneForGood = await editRoutine(scope, track.routineId, async (tx) => {
    const parts = await tx.part.findMany({ where: { trackId: id }, select: { deletedAt: true } });
    if (parts.some((part) => part.deletedAt === null)) {
      throw new Refusal('in-use', 'This song still has parts. Delete those first, then remove the song.');
    }
    if (track.status === 'ready' || parts.length > 0) {
      await tx.track.update({ where: { id }, data: { deletedAt: new Date() } });
      return false;
    }
    await tx.track.deleteMany({ where: { id } });
    return true;
  });
  if (isGoneForGood) await removeLeftovers(scope);
}

export async function restoreTrack(scope: Scope, id: string): Promise<Track> {
  const { routineId } = await trackFor(scope, id, 'restore');
  const data = { deletedAt: null };
  return presentTrack(await editRoutine(scope, routineId, (tx) => tx.track.update({ where: { id }, data })));
}
