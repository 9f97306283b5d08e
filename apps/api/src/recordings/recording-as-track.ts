import { createReadStream } from 'node:fs';
import { fileKeys } from '@runthrough/server';
import type { Track } from '@runthrough/shared/api';
import { routineFor } from '../access/access.ts';
import { recordingFor } from '../access/recording-access.ts';
import { Refusal } from '../http/refusal.ts';
import { touchRoutine } from '../routines/edit-routine.ts';
import type { Scope } from '../scope.ts';
import { presentTrack } from '../tracks/present-track.ts';
import { withNewOriginals } from '../tracks/store-original.ts';
import { trimOf } from './read-recordings.ts';
import { ensureAudio } from './recording-media.ts';

/** The song is a copy, made from the original, or from the playable file if a trim has to be cut out of that. */
export async function makeTrackOf(scope: Scope, id: string, routineId: string): Promise<Track> {
  const recording = await recordingFor(scope, id, 'change');
  const { troupeId } = await routineFor(scope, routineId, 'edit');
  const { title } = recording;
  const [key, fileName] = trimOf(recording)
    ? [await ensureAudio(scope, recording, 'kept'), `${title}.m4a`]
    : [fileKeys.original(id), recording.fileName];
  if (!(await scope.files.has(key))) throw new Refusal('not-ready', 'The recorded file is no longer on the server.');

  const track = await withNewOriginals(scope, troupeId, async (originals) => {
    const original = await originals.store({ fileName, content: createReadStream(scope.files.pathOf(key)) });
    return originals.commit(async (tx) => {
      await touchRoutine(tx, routineId);
      return tx.track.create({ data: { ...original, title, routineId } });
    });
  });
  await scope.events.publish(routineId);
  return presentTrack(track);
}
