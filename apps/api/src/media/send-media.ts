import { basename, dirname } from 'node:path';
import type { FastifyReply } from 'fastify';
import { attachment } from '../http/file-names.ts';
import { ensureMade, type MadeFile } from './made-files.ts';

export const M4A = 'audio/mp4';
export const PEAKS = 'application/octet-stream';

interface StoredFile {
  key: string;
  type: string;
  /** Makes the reply a download under this name. */
  downloadName?: string;
}

/** Serves a file that its row says is there. The caller has checked access. */
export async function sendMedia(reply: FastifyReply, file: StoredFile & MadeFile) {
  await ensureMade(reply.server.services.files, file);
  return sendStoredFile(reply, file);
}

/** Serves a file that has just been seen in the store, with ranges and an ETag. */
export function sendStoredFile(reply: FastifyReply, { key, type, downloadName }: StoredFile) {
  if (downloadName) reply.header('content-disposition', attachment(downloadName));
  // A browser may keep its copy but must ask each time, so access is checked each time.
  reply.type(type).header('cache-control', 'private, no-cache');
  const path = reply.server.services.files.pathOf(key);
  return reply.sendFile(basename(path), dirname(path), { cacheControl: false, contentType: false });
}
