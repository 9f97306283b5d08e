import { createHash, randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { fileKeys, type Prisma, type TrackRow, type Transaction } from '@runthrough/server';
import { titleFromFileName } from '@runthrough/shared';
import { inspectAudio } from '../media/inspect-audio.ts';
import type { Scope } from '../scope.ts';
import { assertWithinQuota } from './quota.ts';

export interface IncomingFile {
  fileName: string;
  content: AsyncIterable<Uint8Array>;
}

type Original = Omit<Prisma.TrackUncheckedCreateInput, 'routineId'>;

/**
 * Streams a file to the store, checks that it holds sound, has `createTrack` make its row, and starts the work on it.
 * Whatever step fails, nothing is left. No transaction is open while bytes arrive.
 */
export async function withStoredOriginal(
  { db, config, files, queue }: Scope,
  troupeId: string,
  { fileName, content }: IncomingFile,
  createTrack: (tx: Transaction, original: Original) => Promise<TrackRow>,
): Promise<TrackRow> {
  const id = randomUUID();
  const facts = await files.write(fileKeys.original(id), async (path) => ({
    ...(await writeAndHash(content, path)),
    ...(await inspectAudio(config, path)),
  }));

  try {
    const track = await db.$transaction(async (tx) => {
      // Uploads that end together take turns, or each could fit the quota and all of them not.
      await tx.$executeRaw`SELECT 1 FROM "Troupe" WHERE id = ${troupeId}::uuid FOR NO KEY UPDATE`;
      await assertWithinQuota(tx, config, troupeId, facts.sizeBytes);
      return createTrack(tx, { id, fileName, title: titleFromFileName(fileName), ...facts });
    });
    await queue.add('track-waveform', { trackId: id });
    return track;
  } catch (error) {
    await files.remove(fileKeys.original(id));
    throw error;
  }
}

async function writeAndHash(content: AsyncIterable<Uint8Array>, path: string) {
  const hash = createHash('sha256');
  let sizeBytes = 0;
  async function* measured() {
    for await (const chunk of content) {
      hash.update(chunk);
      sizeBytes += chunk.length;
      yield chunk;
    }
  }
  await pipeline(measured, createWriteStream(path));
  return { sizeBytes, sha256: hash.digest('hex') };
}
