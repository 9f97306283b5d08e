import type { Recording } from '@runthrough/shared/api';
import { api } from '../../api/request.ts';
import { sendFile } from '../../uploads/send-file.ts';
import { RESUMABLE_FROM_BYTES, sendResumable } from '../../uploads/send-resumable.ts';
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
  const query = new URLSearchParams(
    Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
  );
  const path = `${routineId ? `/routines/${routineId}` : `/troupes/${troupeId}`}/recordings?${query}`;
  const recording =
    file.size < RESUMABLE_FROM_BYTES
      ? await sendFile<Recording>(`/api/v1${path}`, file, signal, onSent)
      : await api.post<Recording>(`${path}&resumableId=${await sendResumable(file, { troupeId }, signal, onSent)}`);
  showRecording(recording);
  await take.discard();
}
