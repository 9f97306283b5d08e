import type { Recording } from '@runthrough/shared/api';
import { postFile } from '../../uploads/post-file.ts';
import { showRecording } from '../recording-actions.ts';
import type { TakeHome } from './recorder-view.ts';
import type { FinishedTake } from './take.ts';
import type { TakeChoices } from './take-storage.ts';

/** The take leaves the device only once the server has it. */
export async function saveTake(
  { take, wav }: FinishedTake,
  home: TakeHome,
  { title, trim, isCue, isPrivate }: TakeChoices,
  signal: AbortSignal,
  onSent: (bytes: number) => void,
): Promise<void> {
  const { troupeId, routineId, ...place } = home;
  const file = new File([wav], 'Recording.wav', { type: wav.type, lastModified: Date.parse(take.record.startedAt) });
  const fields = {
    ...place,
    ...(routineId && { isCue, isPrivate }),
    ...{ title, trimStartSeconds: trim?.startSeconds, trimEndSeconds: trim?.endSeconds },
  };
  const query = Object.fromEntries(
    Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
  );
  const path = `${routineId ? `/routines/${routineId}` : `/troupes/${troupeId}`}/recordings`;
  const recording = await postFile<Recording>({ path, query, purpose: { troupeId } }, file, signal, onSent);
  showRecording(recording);
  await take.discard();
}
