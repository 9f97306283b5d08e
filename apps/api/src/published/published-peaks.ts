import { readFile } from 'node:fs/promises';
import { type FileStore, fileKeys } from '@runthrough/server';
import { CENTROIDS_PER_SECOND, gapsIn } from '@runthrough/shared';
import type { PublishedTrack } from './published-routine.ts';

const HEADER_BYTES = 24;
const POINT_COUNT_AT = 16;

/** The track's peaks file, flat wherever the music is not published, and ending where it does. */
export async function publishedPeaks(files: FileStore, { id, audible }: PublishedTrack): Promise<Buffer> {
  const file = await readFile(files.pathOf(fileKeys.peaks(id)));
  const pointsPerSecond = file.readInt32LE(8) / file.readInt32LE(12);
  const bytesPerPoint = 2 * file.readInt32LE(20);
  const pointAt = (seconds: number) =>
    Math.min(file.readUInt32LE(POINT_COUNT_AT), Math.round(seconds * pointsPerSecond));
  const offsetAt = (seconds: number) => HEADER_BYTES + pointAt(seconds) * bytesPerPoint;

  const endSeconds = audible.at(-1)?.endSeconds ?? 0;
  for (const gap of gapsIn({ startSeconds: 0, endSeconds }, audible))
    file.fill(0, offsetAt(gap.startSeconds), offsetAt(gap.endSeconds));
  file.writeUInt32LE(pointAt(endSeconds), POINT_COUNT_AT);
  return file.subarray(0, offsetAt(endSeconds));
}

/** The same for its centroids. */
export async function publishedCentroids(files: FileStore, { id, audible }: PublishedTrack): Promise<Buffer> {
  const file = await readFile(files.pathOf(fileKeys.centroids(id)));
  const offsetAt = (seconds: number) => Math.min(file.length, Math.round(seconds * CENTROIDS_PER_SECOND));
  const endSeconds = audible.at(-1)?.endSeconds ?? 0;
  for (const gap of gapsIn({ startSeconds: 0, endSeconds }, audible))
    file.fill(0, offsetAt(gap.startSeconds), offsetAt(gap.endSeconds));
  return file.subarray(0, offsetAt(endSeconds));
}
