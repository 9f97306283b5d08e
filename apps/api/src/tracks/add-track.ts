import type { Track } from '@runthrough/shared/api';
import type { IncomingFile } from '../http/receive-file.ts';
import { withNewOriginals } from '../originals/new-originals.ts';
import { touchRoutine } from '../routines/edit-routine.ts';
import type { Scope } from '../scope.ts';
import { presentTrack } from './present-track.ts';

/** The caller has checked access. Without a title, it is named after its file. */
export async function addTrack(
  scope: Scope,
  { id: routineId, troupeId }: { id: string; troupeId: string },
  file: IncomingFile,
  title?: string,
): Promise<Track> {
  const track = await withNewOriginals(scope, troupeId, async (originals) => {
    const original = await originals.store(file);
    return originals.commit(async (tx) => {
      await touchRoutine(tx, routineId);
      return tx.track.create({ data: { ...original, title: title ?? original.title, routineId } });
    });
  });
  await scope.events.publish(routineId);
  return presentTrack(track);
}
