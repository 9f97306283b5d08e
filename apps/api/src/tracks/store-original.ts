import { createHash, randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { fileKeys, type Prisma, type TrackRow, type Transaction } from '@runthrough/server';
import { titleFromFileName } from '@runthrough/shared';
import type { IncomingFile } from '../http/receive-file.ts';
import { inspectAudio } from '../media/inspect-audio.ts';
import type { Scope } from '../scope.ts';
import { editTroupe } from '../troupes/edit-troupe.ts';
import { assertWithinQuota } from './quota.ts';

/** A stored file, described as its track's row. */
export type Original = Omit<Prisma.TrackCreateManyInput, 'routineId'> & { id: string };

export interface NewOriginals {
  /** Streams a file to the store, and checks that it holds sound. `verify` may refuse it before that. */
  store(file: IncomingFile, verify?: (sha256: string) => void): Promise<Original>;
  /** Takes along what has been made from it, so that it plays at once. */
  copy(track: TrackRow): Promise<Original>;
  /** Has `createRows` make a track of each, and starts the work on them. */
  commit<Result>(createRows: (tx: Transaction) => Promise<Result>): Promise<Result>;
}

/** Whatever step fails before the commit, nothing is left. No transaction is open while bytes arrive. */
export async function withNewOriginals<Result>(
  scope: Scope,
  troupeId: string,
  work: (originals: NewOriginals) => Promise<Result>,
): Promise<Result> {
  const stored: Original[] = [];
  let uncommittedIds: string[] = [];

  async function add(write: (id: string) => Promise<Original>): Promise<Original> {
    const id = randomUUID();
    uncommittedIds.push(id);
    const original = await write(id);
    stored.push(original);
    return original;
  }

  try {
    return await work({
      store: (file, verify) => add((id) => storeOriginal(scope, id, file, verify)),
      copy: (track) => add((id) => copyOriginal(scope, id, track)),
      async commit(createRows) {
        const sizeBytes = stored.reduce((sum, original) => sum + Number(original.sizeBytes), 0);
        // Uploads that end together take turns, or each could fit the quota and all of them not.
        const result = await editTroupe(scope, troupeId, async (tx) => {
          await assertWithinQuota(tx, scope.config, troupeId, sizeBytes);
          return createRows(tx);
        });
        uncommittedIds = [];
        for (const { id, status } of stored) {
          if (status !== 'ready') await scope.queue.add('track-waveform', { trackId: id });
        }
        return result;
      },
    });
  } finally {
    await scope.files.remove(...uncommittedIds.flatMap(fileKeys.wholeTrack));
  }
}

async function storeOriginal(
  { config, files }: Scope,
  id: string,
  { fileName, content }: IncomingFile,
  verify?: (sha256: string) => void,
): Promise<Original> {
  return files.write(fileKeys.original(id), async (path) => {
    const measures = await writeAndHash(content, path);
    verify?.(measures.sha256);
    return { id, fileName, title: titleFromFileName(fileName), ...measures, ...(await inspectAudio(config, path)) };
  });
}

async function copyOriginal({ files }: Scope, id: string, track: TrackRow): Promise<Original> {
  const { routineId, createdAt, deletedAt, status, errorMessage, keptTimes, gridStatus, ...facts } = track;
  await files.copy(fileKeys.original(track.id), fileKeys.original(id));
  if (status !== 'ready') return { ...facts, id };
  // One that is missing is made again when it is first asked for.
  for (const keyOf of [fileKeys.peaks, fileKeys.trackAudio]) {
    if (await files.has(keyOf(track.id))) await files.copy(keyOf(track.id), keyOf(id));
  }
  return { ...facts, id, status };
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
