import { fileKeys, type Services, type VideoRow } from '@runthrough/server';
import type { TimeRange } from '@runthrough/shared';
import type { FastifyReply } from 'fastify';
import { ensureCached, ensureMade, stillPreparing } from '../media/made-files.ts';
import { sendMedia } from '../media/send-media.ts';
import { convertAgain } from './videos.ts';

export const MP4 = 'video/mp4';
export const JPEG = 'image/jpeg';

/** The caller has checked access. */
export async function sendVideoFile(reply: FastifyReply, video: VideoRow, type: typeof MP4 | typeof JPEG) {
  if (video.status !== 'ready') throw stillPreparing('video');
  const key = (type === MP4 ? fileKeys.video : fileKeys.poster)(video.id);
  return sendMedia(reply, { key, type, thing: 'video', rebuild: () => convertAgain(reply.server.services, video) });
}

/** Returns the key of a file that holds this stretch of a ready video, or all of it. */
export async function ensureCut(services: Services, video: VideoRow, cut: TimeRange | null): Promise<string> {
  const { files, queue } = services;
  const whole = {
    key: fileKeys.video(video.id),
    thing: 'video',
    rebuild: () => convertAgain(services, video),
  } as const;
  if (!cut) return ensureMade(files, whole);
  const key = fileKeys.videoCut(video.id, cut);
  return ensureCached(files, key, whole, () => queue.add('video-cut', { videoId: video.id, ...cut }, key));
}
