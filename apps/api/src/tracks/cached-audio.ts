import { fileKeys, type Services, type Stretch, type TrackRow } from '@runthrough/server';
import {
  gapsIn,
  lengthOf,
  MAX_STRETCHED_SECONDS,
  overlapOf,
  sliceFileRange,
  sliceIndexAt,
  type TimeRange,
} from '@runthrough/shared';
import type { StretchQuery } from '@runthrough/shared/api';
import { z } from 'zod';
import { notFound, Refusal } from '../http/refusal.ts';
import { ensureCached, type MadeFile, stillPreparing } from '../media/made-files.ts';
import { processAgain } from './tracks.ts';

export const SliceIndex = z.coerce.number().int().min(0);

/** Returns the key of a slice. Cutting a new one takes about a tenth of a second. With `audible`, the rest is silent. */
export async function ensureSlice(
  services: Services,
  track: TrackRow,
  index: number,
  audible?: TimeRange[],
): Promise<string> {
  if (index > sliceIndexAt(playableSeconds(track))) throw notFound('stretch of the song');
  const range = sliceFileRange(index);
  const mask = maskFor(track, range, audible);
  if (mask) return ensureRendered(services, track, { ...range, speedPercent: 100, audible: mask });
  const order = () => services.queue.add('track-slice', { trackId: track.id, index });
  return ensureCached(services.files, fileKeys.slice(track.id, index), playableCopyOf(services, track), order);
}

/** Returns the key of some of a track at another speed. Making a new one takes a few seconds. */
export async function ensureStretched(
  services: Services,
  track: TrackRow,
  stretch: StretchQuery,
  audible?: TimeRange[],
): Promise<string> {
  if (stretch.startSeconds >= playableSeconds(track)) throw notFound('stretch of the song');
  const seconds = (lengthOf(stretch) * 100) / stretch.speedPercent;
  if (seconds <= 0 || seconds > MAX_STRETCHED_SECONDS) {
    throw new Refusal(
      'invalid',
      `The end must come after the start, and at most ${MAX_STRETCHED_SECONDS} seconds after it at this speed.`,
    );
  }
  return ensureRendered(services, track, { ...stretch, audible: maskFor(track, stretch, audible) });
}

/** Returns the key of a file that holds just this range. */
export async function ensureExcerpt(services: Services, track: TrackRow, range: TimeRange): Promise<string> {
  playableSeconds(track);
  const key = fileKeys.excerpt(track.id, range);
  return ensureCached(services.files, key, playableCopyOf(services, track), () =>
    services.queue.add('track-excerpt', { trackId: track.id, ...range }, key),
  );
}

/** The audible stretches of a range, or undefined if all of it is, so that the members' own file serves. */
function maskFor(track: TrackRow, range: TimeRange, audible: TimeRange[] | undefined): TimeRange[] | undefined {
  const music = overlapOf(range, { startSeconds: 0, endSeconds: playableSeconds(track) });
  if (!audible || gapsIn(music, audible).length === 0) return undefined;
  const mask = audible.map((stretch) => overlapOf(stretch, range)).filter((stretch) => lengthOf(stretch) > 0);
  if (mask.length === 0) throw notFound('stretch of the song');
  return mask;
}

function playableSeconds({ status, durationSeconds }: TrackRow): number {
  if (status !== 'ready' || durationSeconds === null) throw stillPreparing();
  return durationSeconds;
}

function ensureRendered(services: Services, track: TrackRow, stretch: Stretch): Promise<string> {
  const key = fileKeys.stretched(track.id, stretch);
  return ensureCached(services.files, key, playableCopyOf(services, track), () =>
    services.queue.add('track-stretch', { trackId: track.id, ...stretch }, key),
  );
}

function playableCopyOf(services: Services, track: TrackRow): MadeFile {
  return { key: fileKeys.trackAudio(track.id), rebuild: () => processAgain(services, track) };
}
