import { readFile } from 'node:fs/promises';
import { type FileStore, fileKeys } from '@runthrough/server';
import { CENTROIDS_PER_SECOND, gapsIn, type TimeRange } from '@runthrough/shared';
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
  const published = audibleOf(file, audible, (seconds) => HEADER_BYTES + pointAt(seconds) * bytesPerPoint);
  published.writeUInt32LE((published.length - HEADER_BYTES) / bytesPerPoint, POINT_COUNT_AT);
  return published;
}

/** The same for its centroids. */
export async function publishedCentroids(files: FileStore, { id, audible }: PublishedTrack): Promise<Buffer> {
  const file = await readFile(files.pathOf(fileKeys.centroids(id)));
  return audibleOf(file, audible, (seconds) => Math.min(file.length, Math.round(seconds * CENTROIDS_PER_SECOND)));
}

function audibleOf(file: Buffer, audible: TimeRange[], offsetAt: (seconds: number) => number): Buffer {
  const endSeconds = audible.at(-1)?.endSeconds ?? 0;
  for (const gap of gapsIn({ startSeconds: 0, endSeconds }, audible))
    file.fill(0, offsetAt(gap.startSeconds), offsetAt(gap.endSeconds));
  return file.subarray(0, offsetAt(endSeconds));
}
