import { fileKeys, type Services, type VideoRow } from '@runthrough/server';
import type { TimeRange } from '@runthrough/shared';
import type { FastifyReply } from 'fastify';
import { awaitFile } from '../media/await-file.ts';
import { sendMedia, stillPreparing } from '../media/send-media.ts';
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
  const key = cut ? fileKeys.videoCut(video.id, cut) : fileKeys.video(video.id);
  if (await files.has(key)) return key;
  if (!cut || !(await files.has(fileKeys.video(video.id)))) {
    await convertAgain(services, video);
    throw stillPreparing('video');
  }
  await queue.add('video-cut', { videoId: video.id, ...cut }, key);
  return awaitFile(files, key, 'video');
}
