import { fileKeys, type PartRow, type RoutineRow } from '@runthrough/server';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Refusal } from '../http/refusal.ts';
import { stillPreparing } from '../media/made-files.ts';
import { M4A, sendMedia, sendStoredFile } from '../media/send-media.ts';
import { ensureExcerpt } from '../tracks/cached-audio.ts';
import { cutAgain } from './parts.ts';

export const ClipQuery = z.object({ revision: z.coerce.number().int().optional().describe('As given in `audioUrl`') });

export function sendClip(reply: FastifyReply, part: PartRow, { revision }: z.infer<typeof ClipQuery>) {
  // Another revision's clip would not start at the `audioStartSeconds` that the caller holds.
  if (revision !== undefined && revision !== part.audioRevision) {
    throw new Refusal('not-found', 'This part has been trimmed since. Open it again.');
  }
  if (part.status !== 'ready') throw stillPreparing();
  const key = fileKeys.partClip(part.id, part.audioRevision);
  return sendMedia(reply, { key, type: M4A, rebuild: () => cutAgain(reply.server.services, part) });
}

export async function sendPartDownload(reply: FastifyReply, part: PartRow & { routine: RoutineRow }) {
  const { services } = reply.server;
  if (part.status !== 'ready') throw stillPreparing();
  const track = await services.db.track.findUniqueOrThrow({ where: { id: part.trackId } });
  const key = await ensureExcerpt(services, track, { startSeconds: part.startSeconds, endSeconds: part.endSeconds });
  return sendStoredFile(reply, { key, type: M4A, downloadName: `${part.routine.title} - ${part.title}.m4a` });
}
