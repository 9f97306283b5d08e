import { createReadStream } from 'node:fs';
import { fileKeys } from '@runthrough/server';
import type { Track } from '@runthrough/shared/api';
import { routineFor } from '../access/access.ts';
import { recordingFor } from '../access/recording-access.ts';
import { Refusal } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';
import { addTrack } from '../tracks/add-track.ts';
import { trimOf } from './read-recordings.ts';
import { ensureAudio } from './recording-media.ts';

/** The song is a copy, made from the original, or from the playable file if a trim has to be cut out of that. */
export async function makeTrackOf(scope: Scope, id: string, routineId: string): Promise<Track> {
  const recording = await recordingFor(scope, id, 'change');
  const routine = await routineFor(scope, routineId, 'edit');
  const { title } = recording;
  const [key, fileName] = trimOf(recording)
    ? [await ensureAudio(scope, recording, 'kept'), `${title}.m4a`]
    : [fileKeys.original(id), recording.fileName];
  if (!(await scope.files.has(key))) throw new Refusal('not-ready', 'The recorded file is no longer on the server.');
  return addTrack(scope, routine, { fileName, content: createReadStream(scope.files.pathOf(key)) }, title);
}
