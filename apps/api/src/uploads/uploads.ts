import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { IncomingHttpHeaders } from 'node:http';
import { fileKeys, removeLeftovers, UnusableMedia } from '@runthrough/server';
import { Id } from '@runthrough/shared/api';
import { Metadata } from '@tus/server';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { authorize, partFor, routineFor, uploadFor } from '../access/access.ts';
import { type IncomingFile, type Reception, readableName, receiveFile } from '../http/receive-file.ts';
import { notFound, Refusal } from '../http/refusal.ts';
import { assertWithinQuota } from '../originals/quota.ts';
import type { Scope } from '../scope.ts';

/** They are outside any quota until they are finished. */
const MAX_UNFINISHED_UPLOADS = 20;

const Purpose = z.object({
  filename: z.string().nullish(),
  partId: Id.optional(),
  routineId: Id.optional(),
  troupeId: Id.optional(),
});

/** Refuses what would be refused at the end, before a byte is sent. Returns the id of the new upload. */
export async function beginUpload(scope: Scope, headers: IncomingHttpHeaders): Promise<string> {
  const { db, config, user } = scope;
  const { limits } = config;
  const purpose = purposeOf(headers);
  const { filename, partId, routineId } = purpose;
  const sizeBytes = Number(headers['upload-length']);
  if (!Number.isSafeInteger(sizeBytes) || sizeBytes < 0 || !(partId ?? routineId ?? purpose.troupeId)) {
    throw new Refusal(
      'invalid',
      'An upload needs an Upload-Length, and a partId, a routineId or a troupeId in its Upload-Metadata.',
    );
  }
  const troupeId = await troupeOf(scope, purpose);
  if (sizeBytes > (partId ? limits.videoBytes : limits.audioBytes))
    throw new UnusableMedia(partId ? 'video-too-large' : 'too-large', limits);
  await assertWithinQuota(db, config, troupeId, sizeBytes);

  const { id } = await db.upload.create({
    data: { userId: user.id, fileName: readableName(filename ?? ''), sizeBytes },
  });
  // Nobody can see their unfinished uploads to clear them, so the oldest gives way.
  const surplus = await db.upload.findMany({
    where: { userId: user.id },
    orderBy: { createdAt: 'desc' },
    skip: MAX_UNFINISHED_UPLOADS,
  });
  for (const upload of surplus) await forgetUpload(scope, upload.id);
  return id;
}

/** A video goes to a part, a song to a routine, and a recording to a troupe. */
async function troupeOf(scope: Scope, { partId, routineId, troupeId = '' }: z.infer<typeof Purpose>): Promise<string> {
  if (partId) return (await partFor(scope, partId, 'view')).routine.troupeId;
  if (routineId) return (await routineFor(scope, routineId, 'edit')).troupeId;
  await authorize(scope, troupeId, 'view', 'troupe');
  return troupeId;
}

function purposeOf(headers: IncomingHttpHeaders): z.infer<typeof Purpose> {
  try {
    return Purpose.parse(Metadata.parse(String(headers['upload-metadata'])));
  } catch {
    return {};
  }
}

export async function forgetUpload(scope: Scope, id: string): Promise<void> {
  await scope.db.upload.deleteMany({ where: { id } });
  await removeLeftovers(scope);
}

/** Hands `use` the file of a request: its multipart body, or else the resumable upload that it names. */
export async function receiveUpload<Result>(
  request: FastifyRequest,
  { resumableId, ...reception }: Reception & { resumableId: string | undefined },
  use: (file: IncomingFile) => Promise<Result>,
): Promise<Result> {
  if (!resumableId) return receiveFile(request, reception, use);
  const { scope } = request;
  const { fileName, sizeBytes } = await uploadFor(scope, resumableId);
  const storedKey = fileKeys.upload(resumableId);
  if (!(await scope.files.has(storedKey))) throw notFound('upload');
  const path = scope.files.pathOf(storedKey);
  if ((await stat(path)).size < sizeBytes) throw new Refusal('not-ready', 'Not all of this upload has arrived yet.');
  if (sizeBytes > reception.maxBytes) throw reception.tooLarge;

  try {
    const result = await use({
      fileName,
      path,
      content: { [Symbol.asyncIterator]: () => createReadStream(path)[Symbol.asyncIterator]() },
    });
    await forgetUpload(scope, resumableId);
    return result;
  } catch (error) {
    // After any other refusal it can be tried again without being sent again.
    if (error instanceof UnusableMedia && error.reason !== 'over-quota') await forgetUpload(scope, resumableId);
    throw error;
  }
}
