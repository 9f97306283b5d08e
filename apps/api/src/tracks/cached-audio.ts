import { setTimeout as sleep } from 'node:timers/promises';
import { fileKeys, type TrackRow } from '@runthrough/server';
import { lengthOf, MAX_STRETCHED_SECONDS, sliceIndexAt } from '@runthrough/shared';
import type { StretchQuery } from '@runthrough/shared/api';
import { notFound, Refusal } from '../http/refusal.ts';
import { stillPreparing } from '../media/send-media.ts';
import type { Scope } from '../scope.ts';
import { processAgain } from './tracks.ts';

/** Less than the 30 s after which some proxies give up. */
const PATIENCE_MS = 25_000;
const LOOK_EVERY_MS = 15;

/** Returns the key of a slice. Cutting a new one takes about a tenth of a second. */
export async function ensureSlice(scope: Scope, track: TrackRow, index: number): Promise<string> {
  if (index > sliceIndexAt(playableSeconds(track))) throw notFound('stretch of the song');
  const order = () => scope.queue.add('track-slice', { trackId: track.id, index });
  return ensureCached(scope, track, fileKeys.slice(track.id, index), order);
}

/** Returns the key of some of a track at another speed. Making a new one takes a few seconds. */
export async function ensureStretched(scope: Scope, track: TrackRow, stretch: StretchQuery): Promise<string> {
  if (stretch.startSeconds >= playableSeconds(track)) throw notFound('stretch of the song');
  const seconds = (lengthOf(stretch) * 100) / stretch.speedPercent;
  if (seconds <= 0 || seconds > MAX_STRETCHED_SECONDS) {
    throw new Refusal(
      'invalid',
      `The end must come after the start, and at most ${MAX_STRETCHED_SECONDS} seconds after it at this speed.`,
    );
  }
  const key = fileKeys.stretched(track.id, stretch);
  return ensureCached(scope, track, key, () =>
    scope.queue.add('track-stretch', { trackId: track.id, ...stretch }, key),
  );
}

function playableSeconds({ status, durationSeconds }: TrackRow): number {
  if (status !== 'ready' || durationSeconds === null) throw stillPreparing();
  return durationSeconds;
}

async function ensureCached(scope: Scope, track: TrackRow, key: string, order: () => Promise<void>): Promise<string> {
  const { files } = scope;
  if (await files.has(key)) return key;
  if (!(await files.has(fileKeys.trackAudio(track.id)))) {
    await processAgain(scope, track);
    throw stillPreparing();
  }

  await order();
  // The worker may be another process on another machine. The file store is what both are sure to share.
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(LOOK_EVERY_MS)) {
    if (await files.has(key)) return key;
  }
  throw stillPreparing();
}
