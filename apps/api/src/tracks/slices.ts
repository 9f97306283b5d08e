import { setTimeout as sleep } from 'node:timers/promises';
import { fileKeys, type TrackRow } from '@runthrough/server';
import { sliceIndexAt } from '@runthrough/shared';
import { notFound } from '../http/refusal.ts';
import { stillPreparing } from '../media/send-media.ts';
import type { Scope } from '../scope.ts';
import { processAgain } from './tracks.ts';

const PATIENCE_MS = 20_000;
const LOOK_EVERY_MS = 15;

/** Returns the key of a slice, first having the worker cut it if need be. That takes about a tenth of a second. */
export async function ensureSlice(scope: Scope, track: TrackRow, index: number): Promise<string> {
  const { files, queue } = scope;
  if (track.status !== 'ready' || track.durationSeconds === null) throw stillPreparing();
  if (index > sliceIndexAt(track.durationSeconds)) throw notFound('stretch of the song');

  const key = fileKeys.slice(track.id, index);
  if (await files.has(key)) return key;
  if (!(await files.has(fileKeys.trackAudio(track.id)))) {
    await processAgain(scope, track);
    throw stillPreparing();
  }

  await queue.add('track-slice', { trackId: track.id, index });
  // The worker may be another process on another machine. The file store is what both are sure to share.
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(LOOK_EVERY_MS)) {
    if (await files.has(key)) return key;
  }
  throw stillPreparing();
}
