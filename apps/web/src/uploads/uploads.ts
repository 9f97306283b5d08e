import { newId } from '../api/new-id.ts';
import { ApiError, isPassingTrouble, messageOf } from '../api/request.ts';
import { Store } from '../store.ts';
import { noteUnsavedWork } from '../ui/unsaved-work.ts';
import { deliver } from './deliver.ts';

export interface Upload {
  id: string;
  routineId: string;
  file: File;
  /** Without it, the file is a song. */
  asVideo?: { partId: string; replacesVideoId?: string };
  state: 'waiting' | 'sending' | 'failed' | 'done';
  /** What has left this device, and what the server says has arrived. */
  sentBytes: number;
  receivedBytes: number | null;
  failure?: { message: string; canRetry: boolean };
  trackId?: string;
  canceller: AbortController;
}

/** Leaves most of the browser's six connections for everything else. */
const AT_ONCE = 2;

/** Outside React, so that an upload goes on while its owner looks at other pages. */
export const uploads = new Store<Upload[]>([]);

export function startUpload(routineId: string, file: File, asVideo?: Upload['asVideo']): Upload {
  const upload: Upload = { id: newId(), routineId, file, asVideo, ...freshStart() };
  uploads.set([...uploads.state, upload]);
  sendWaiting();
  return upload;
}

export function retryUpload(id: string): void {
  update(id, freshStart());
  sendWaiting();
}

export function dismissUpload(id: string): void {
  uploads.state.find((upload) => upload.id === id)?.canceller.abort();
  uploads.set(uploads.state.filter((upload) => upload.id !== id));
}

export function noteUploadProgress(id: string, receivedBytes: number): void {
  update(id, { receivedBytes });
}

/** The server's count is the true one. Behind a proxy that holds uploads back there is none, and the device's serves. */
export function fractionOf({ file, sentBytes, receivedBytes }: Upload): number {
  return Math.min(1, (receivedBytes ?? sentBytes) / Math.max(1, file.size));
}

function freshStart() {
  return {
    state: 'waiting',
    sentBytes: 0,
    receivedBytes: null,
    failure: undefined,
    canceller: new AbortController(),
  } as const;
}

function update(id: string, changes: Partial<Upload>): void {
  uploads.set(uploads.state.map((upload) => (upload.id === id ? { ...upload, ...changes } : upload)));
}

function sendWaiting(): void {
  const inState = (state: Upload['state']) => uploads.state.filter((upload) => upload.state === state);
  for (const upload of inState('waiting').slice(0, AT_ONCE - inState('sending').length)) send(upload);
  noteUnsavedWork('uploads', inState('sending').length > 0);
}

async function send(upload: Upload): Promise<void> {
  const { id } = upload;
  update(id, { state: 'sending' });
  try {
    const trackId = await deliver(upload, (sentBytes) => update(id, { sentBytes }));
    update(id, { state: 'done', trackId });
  } catch (error) {
    const canRetry = isPassingTrouble(error) || (error instanceof ApiError && error.code === 'too-many-requests');
    update(id, { state: 'failed', failure: { message: messageOf(error), canRetry } });
  }
  sendWaiting();
}
