import { fileKeys, type PartRow, type RoutineRow } from '@runthrough/server';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Refusal } from '../http/refusal.ts';
import { M4A, sendMedia, stillPreparing } from '../media/send-media.ts';
import { cutAgain } from './parts.ts';

export const ClipQuery = z.object({ revision: z.coerce.number().int().optional().describe('As given in `audioUrl`') });

export function sendClip(reply: FastifyReply, part: PartRow, { revision }: z.infer<typeof ClipQuery>) {
  // Another revision's clip would not start at the `audioStartSeconds` that the caller holds.
  if (revision !== undefined && revision !== part.audioRevision) {
    throw new Refusal('not-found', 'This part has been trimmed since. Open it again.');
  }
  return sendPartFile(reply, part, { key: fileKeys.partClip(part.id, part.audioRevision) });
}

export function sendPartDownload(reply: FastifyReply, part: PartRow & { routine: RoutineRow }) {
  const downloadName = `${part.routine.title} - ${part.title}.m4a`;
  return sendPartFile(reply, part, { key: fileKeys.partDownload(part.id, part.audioRevision), downloadName });
}

function sendPartFile(reply: FastifyReply, part: PartRow, file: { key: string; downloadName?: string }) {
  if (part.status !== 'ready') throw stillPreparing();
  return sendMedia(reply, { ...file, type: M4A, rebuild: () => cutAgain(reply.server.services, part) });
}
