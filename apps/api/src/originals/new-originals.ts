import { randomUUID } from 'node:crypto';
import type { RowWithFiles } from '@runthrough/server';
import {
  fileKeys,
  type Prisma,
  queueRecording,
  queueTrackStep,
  queueVideo,
  type RecordingRow,
  type TrackRow,
  type Transaction,
  type VideoRow,
} from '@runthrough/server';
import { titleFromFileName } from '@runthrough/shared';
import type { IncomingFile } from '../http/receive-file.ts';
import { inspectAudio } from '../inspection/inspect-audio.ts';
import { copyRecording, type RecordingOriginal } from '../recordings/copy-recording.ts';
import type { Scope } from '../scope.ts';
import { editTroupe } from '../troupes/edit-troupe.ts';
import { copyVideo, storeVideo, type VideoOriginal } from '../videos/store-video.ts';
import { copyMadeFiles } from './copy-made-files.ts';
import { FileClaims } from './file-claims.ts';
import { keepFile } from './keep-file.ts';
import { assertWithinQuota } from './quota.ts';

/** A stored file, described as its track's row. */
export type Original = Omit<Prisma.TrackCreateManyInput, 'routineId'> & { id: string };

export interface NewOriginals {
  /** Streams a file to the store, and checks that it holds sound. `verify` may refuse it before that. */
  store(file: IncomingFile, verify?: (sha256: string) => void): Promise<Original>;
  /** Takes along what has been made from it, so that it plays at once. */
  copy(track: TrackRow): Promise<Original>;
  storeVideo(file: IncomingFile, verify?: (sha256: string) => void): Promise<VideoOriginal>;
  copyVideo(video: VideoRow): Promise<VideoOriginal>;
  storeRecording(file: IncomingFile, verify?: (sha256: string) => void): Promise<RecordingOriginal>;
  copyRecording(recording: RecordingRow): Promise<RecordingOriginal>;
  /** Has `createRows` make a row of each, and starts the work on them. */
  commit<Result>(createRows: (tx: Transaction) => Promise<Result>): Promise<Result>;
}

/** Whatever step fails before the commit, nothing is left. No transaction is open while bytes arrive. */
export async function withNewOriginals<Result>(
  scope: Scope,
  troupeId: string,
  work: (originals: NewOriginals) => Promise<Result>,
): Promise<Result> {
  const songs: Original[] = [];
  const videos: VideoOriginal[] = [];
  const recordings: RecordingOriginal[] = [];
  const claims = new FileClaims(scope);

  async function add<Row>(list: Row[], kind: RowWithFiles, write: (id: string) => Promise<Row>) {
    const id = randomUUID();
    await claims.add(kind, id);
    const original = await write(id);
    list.push(original);
    return original;
  }

  try {
    return await work({
      store: (file, verify) => add(songs, 'Track', (id) => storeOriginal(scope, id, file, verify)),
      copy: (track) => add(songs, 'Track', (id) => copyOriginal(scope, id, track)),
      storeVideo: (file, verify) => add(videos, 'Video', (id) => storeVideo(scope, id, file, verify)),
      copyVideo: (video) => add(videos, 'Video', (id) => copyVideo(scope, id, video)),
      storeRecording: (file, verify) =>
        add(recordings, 'Recording', async (id) => {
          const { claimedSeconds, ...original } = await storeOriginal(scope, id, file, verify);
          return original;
        }),
      copyRecording: (recording) => add(recordings, 'Recording', (id) => copyRecording(scope, id, recording)),
      async commit(createRows) {
        const sizeBytes = [...songs, ...videos, ...recordings].reduce(
          (sum, original) => sum + Number(original.sizeBytes),
          0,
        );
        // Uploads that end together take turns, or each could fit the quota and all of them not.
        const result = await editTroupe(scope, troupeId, async (tx) => {
          await assertWithinQuota(tx, scope.config, troupeId, sizeBytes);
          const rows = await createRows(tx);
          await claims.handOver(tx);
          return rows;
        });
        for (const { id, status } of songs) {
          if (status !== 'ready') await queueTrackStep(scope.queue, 'track-waveform', id);
        }
        for (const { id, status } of videos) {
          if (status !== 'ready') await queueVideo(scope.queue, id);
        }
        for (const { id, status } of recordings) {
          if (status !== 'ready') await queueRecording(scope.queue, id);
        }
        return result;
      },
    });
  } finally {
    await claims.end();
  }
}

async function storeOriginal(
  { config, files }: Scope,
  id: string,
  file: IncomingFile,
  verify?: (sha256: string) => void,
) {
  const { fileName } = file;
  return files.write(fileKeys.original(id), async (path) => {
    const measures = await keepFile(file, path);
    verify?.(measures.sha256);
    return { id, fileName, title: titleFromFileName(fileName), ...measures, ...(await inspectAudio(config, path)) };
  });
}

async function copyOriginal({ files }: Scope, id: string, track: TrackRow): Promise<Original> {
  const { routineId, createdAt, deletedAt, status, errorMessage, keptTimes, gridStatus, ...facts } = track;
  await files.copy(fileKeys.original(track.id), fileKeys.original(id));
  if (status !== 'ready') return { ...facts, id };
  await copyMadeFiles(files, fileKeys.madeFromTrack, track.id, id);
  return { ...facts, id, status };
}
