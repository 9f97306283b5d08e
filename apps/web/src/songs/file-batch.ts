import { titleFromFileName } from '@runthrough/shared';
import type { Track } from '@runthrough/shared/api';
import { api, messageOf } from '../api/request.ts';
import { createPart } from '../parts/part-actions.ts';
import { cachedRoutine } from '../routines/routine-query.ts';
import { Store } from '../store.ts';
import { noteUnsavedWork } from '../ui/unsaved-work.ts';
import { dismissUpload, startUpload, uploads } from '../uploads/uploads.ts';
import { discardTrack } from './track-actions.ts';

/** A file that is to become a part. Its id is its upload's. */
export interface BatchFile {
  id: string;
  title: string;
}

const MEASURE_POLL_MS = 300;

/** The files being named and put in order, by routine. They upload meanwhile. */
export const fileBatches = new Store<Record<string, BatchFile[] | undefined>>({});

export function setBatch(routineId: string, files: BatchFile[]): void {
  fileBatches.set({ ...fileBatches.state, [routineId]: files.length > 0 ? files : undefined });
  noteUnsavedWork(`${routineId}/files`, files.length > 0);
}

/** One file is a song to cut. Several each become a part. */
export function addFiles(routineId: string, files: File[]): void {
  const batch = batchOf(routineId);
  const inOrder = files.toSorted((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  const added = inOrder.map((file) => ({ id: startUpload(routineId, file).id, title: titleFromFileName(file.name) }));
  if (batch.length + added.length > 1) setBatch(routineId, [...batch, ...added]);
}

export async function dropFromBatch(routineId: string, file: BatchFile): Promise<void> {
  const trackId = uploads.state.find(({ id }) => id === file.id)?.trackId;
  const track = cachedRoutine(routineId)?.tracks.find(({ id }) => id === trackId);
  finish(routineId, file);
  if (track) await discardTrack(track);
}

/** Makes the parts in order, each as soon as its length is known. It stops at a file that failed. */
export async function saveBatch(routineId: string): Promise<void> {
  for (let [file] = batchOf(routineId); file; [file] = batchOf(routineId)) {
    const track = await measuredTrack(file);
    if (track) {
      const title = file.title.trim() ? file.title : track.title;
      await createPart(routineId, { trackId: track.id, title }).catch((error) => {
        throw new Error(`“${title}” was not saved. ${messageOf(error)}`);
      });
      finish(routineId, file);
    } else {
      // It asks instead of listening, since a tab in the background has no event stream.
      await new Promise((resolve) => setTimeout(resolve, MEASURE_POLL_MS));
    }
  }
}

async function measuredTrack(file: BatchFile): Promise<Track | null> {
  const upload = uploads.state.find(({ id }) => id === file.id);
  const track = upload?.trackId ? await api.get<Track>(`/tracks/${upload.trackId}`) : null;
  if (upload?.failure || track?.error) throw new Error(`“${file.title}” cannot be used. Remove it to save the rest.`);
  return track?.durationSeconds ? track : null;
}

function finish(routineId: string, file: BatchFile): void {
  setBatch(
    routineId,
    batchOf(routineId).filter(({ id }) => id !== file.id),
  );
  dismissUpload(file.id);
}

function batchOf(routineId: string): BatchFile[] {
  return fileBatches.state[routineId] ?? [];
}
