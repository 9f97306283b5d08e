import { tooLargeMessage, videoTooLargeMessage } from '@runthrough/shared';
import type { Track, Video } from '@runthrough/shared/api';
import { queryClient } from '../api/query-client.ts';
import { api } from '../api/request.ts';
import { serverInfoQuery } from '../api/server-info.ts';
import { showTrack } from '../songs/track-actions.ts';
import { deleteVideo, showVideo } from '../videos/video-actions.ts';
import { postFile } from './post-file.ts';
import { sendResumable } from './send-resumable.ts';
import type { Upload } from './uploads.ts';

/** Sends a file, and puts what the server makes of it on the page. Returns a song's id. */
export async function deliver(upload: Upload, onSent: (bytes: number) => void): Promise<string | undefined> {
  const { id, routineId, file, asVideo, canceller } = upload;
  const { signal } = canceller;
  await assertSendable(upload);

  if (asVideo) {
    const { partId, replacesVideoId } = asVideo;
    const resumableId = await sendResumable(file, { partId }, signal, onSent);
    const query = new URLSearchParams({ resumableId, ...(replacesVideoId && { replacesVideoId }) });
    const video = await api.post<Video>(`/parts/${partId}/videos?${query}`);
    // Cancelling cannot stop that last step, only undo it.
    if (signal.aborted) await deleteVideo(video);
    else showVideo(video);
    return undefined;
  }

  const address = { path: `/routines/${routineId}/tracks`, query: { uploadId: id }, purpose: { routineId } };
  const track = await postFile<Track>(address, file, signal, onSent);
  showTrack(track);
  return track.id;
}

/** A browser only reads the server's refusal after sending the whole file, so the size is checked here first. */
async function assertSendable({ file, asVideo }: Upload): Promise<void> {
  const { limits } = await queryClient.fetchQuery(serverInfoQuery);
  if (asVideo && file.size > limits.videoBytes) throw new Error(videoTooLargeMessage(limits.videoBytes));
  if (!asVideo && file.size > limits.audioBytes) throw new Error(tooLargeMessage(limits.audioBytes));
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    throw new Error('This cannot be read. If it is a folder, open it and choose the files inside.');
  }
}
