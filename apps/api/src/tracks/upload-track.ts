import type { MultipartFile } from '@fastify/multipart';
import { UnusableMedia } from '@runthrough/server';
import type { Track } from '@runthrough/shared/api';
import type { FastifyRequest } from 'fastify';
import { routineFor } from '../access/access.ts';
import { Refusal } from '../http/refusal.ts';
import { touchRoutine } from '../routines/edit-routine.ts';
import { presentTrack } from './present-track.ts';
import { assertWithinQuota } from './quota.ts';
import { withStoredOriginal } from './store-original.ts';

/** More than the multipart framing around one file ever takes. */
const FRAMING_BYTES = 16 * 1024;

export async function uploadTrack(request: FastifyRequest, routineId: string, uploadId?: string): Promise<Track> {
  const { scope } = request;
  const { limits } = scope.config;
  const { troupeId } = await routineFor(scope, routineId, 'edit');

  const leastBytes = Math.max(0, Number(request.headers['content-length'] ?? 0) - FRAMING_BYTES);
  if (leastBytes > limits.audioBytes) throw new UnusableMedia('too-large', limits);
  await assertWithinQuota(scope.db, scope.config, troupeId, leastBytes);

  const report = scope.events.progressPublisher(routineId);
  async function* contentOf({ file }: MultipartFile) {
    // The parser only flags a file that it has cut at the limit, and then reads on to the end.
    const stopAtLimit = () => file.destroy();
    if (file.truncated) stopAtLimit();
    file.once('limit', stopAtLimit);

    let receivedBytes = 0;
    try {
      for await (const chunk of file) {
        yield chunk;
        receivedBytes += chunk.length;
        if (uploadId) await report({ type: 'upload-progress', uploadId, receivedBytes });
      }
    } catch {
      if (!file.truncated) throw cutShort();
    }
    if (file.truncated) throw new UnusableMedia('too-large', limits);
  }

  try {
    const part = await filePart(request, limits.audioBytes);
    const file = { fileName: readableName(part.filename), content: contentOf(part) };
    const track = await withStoredOriginal(scope, troupeId, file, async (tx, original) => {
      await touchRoutine(tx, routineId);
      return tx.track.create({ data: { ...original, routineId } });
    });
    await scope.events.publish(routineId);
    return presentTrack(track);
  } finally {
    // Browsers read no reply until they have sent everything, so whatever is left is let through.
    request.raw.unpipe().resume();
  }
}

async function filePart(request: FastifyRequest, fileSize: number): Promise<MultipartFile> {
  const options = { limits: { fileSize, fields: 20, fieldSize: 1024 }, throwFileSizeLimit: false };
  const part = request.isMultipart() ? await request.file(options).catch(() => Promise.reject(cutShort())) : undefined;
  if (part?.fieldname !== 'file') {
    throw new Refusal('invalid', 'Send the song as multipart/form-data, in a field named "file".');
  }
  return part;
}

function cutShort(): Refusal {
  return new Refusal('invalid', 'The upload did not arrive whole. Nothing was saved; try again.');
}

/** Browsers send a quotation mark as `%22`, and macOS sends accents as separate characters. */
function readableName(sentName = ''): string {
  return sentName
    .replaceAll('%22', '"')
    .replace(/\p{Cc}/gu, ' ')
    .normalize()
    .slice(0, 1000)
    .toWellFormed();
}
