import { audibleRangesOf, lengthOf, sliceFileRange } from '@runthrough/shared';
import type { Part, Routine, Track } from '@runthrough/shared/api';
import { fetchOk } from '../api/request.ts';
import { urlsWithin } from '../audio/pieces.ts';
import { sourceOf } from '../player/sections.ts';
import { trackOf } from '../songs/track-of.ts';

const AUDIO_BYTES_A_SECOND = 24_000;
const WAVEFORM_BYTES_A_SECOND = 750;
const SMALL_FILE_BYTES = 10_000;

export interface KeptFile {
  url: string;
  /** A guess, for a size to show beforehand and for a progress bar. */
  bytes: number;
}

/** What the player needs, at any speed and with any lead-in. */
export function musicFilesOf(routine: Routine): KeptFile[] {
  return distinct([
    ...routine.tracks.flatMap(({ peaksUrl, centroidsUrl, gridUrl, durationSeconds }) => [
      { url: peaksUrl, bytes: (durationSeconds ?? 0) * WAVEFORM_BYTES_A_SECOND },
      { url: centroidsUrl, bytes: SMALL_FILE_BYTES },
      { url: gridUrl, bytes: SMALL_FILE_BYTES },
    ]),
    ...routine.parts.flatMap((part) => musicOf(part, trackOf(routine, part))),
  ]);
}

/** All that the routine's page may ask for. */
export function filesOf(routine: Routine, hasVideos: boolean): KeptFile[] {
  return distinct([
    ...musicFilesOf(routine),
    ...routine.recordings.flatMap(({ audioUrl, cueUrl, peaksUrl, durationSeconds }) => [
      ...[audioUrl, cueUrl].map((url) => ({ url, bytes: (durationSeconds ?? 0) * AUDIO_BYTES_A_SECOND })),
      { url: peaksUrl, bytes: SMALL_FILE_BYTES },
    ]),
    ...routine.videos.flatMap(({ url, posterUrl, sizeBytes }) => [
      { url: posterUrl, bytes: SMALL_FILE_BYTES },
      { url: hasVideos ? url : null, bytes: sizeBytes },
    ]),
  ]);
}

function distinct(files: { url: string | null; bytes: number }[]): KeptFile[] {
  const byUrl = new Map(files.flatMap(({ url, bytes }) => (url ? [[url, bytes] as const] : [])));
  return [...byUrl].map(([url, bytes]) => ({ url, bytes }));
}

/** A video's size is only known as it was uploaded, which may be ten times what is played. So the server is asked. */
export async function withVideosMeasured(files: KeptFile[], { videos }: Routine): Promise<KeptFile[]> {
  const measured = [];
  for (const file of files) {
    const isVideo = videos.some(({ url }) => url === file.url);
    const reply = isVideo ? await fetchOk(file.url, { method: 'HEAD' }).catch(() => undefined) : undefined;
    measured.push({ ...file, bytes: Number(reply?.headers.get('content-length') ?? file.bytes) });
  }
  return measured;
}

export const totalBytesOf = (files: KeptFile[]) => files.reduce((sum, { bytes }) => sum + bytes, 0);

/** A song that the server is still preparing has no files to keep yet. */
export function isAllPrepared(routine: Routine): boolean {
  return routine.parts.every((part) => trackOf(routine, part)?.status === 'ready');
}

function musicOf(part: Part, track: Track | undefined): KeptFile[] {
  const source = sourceOf(track, part);
  const [audible] = audibleRangesOf([part], track?.durationSeconds ?? 0);
  if (!source || !audible) return [];
  const urls = urlsWithin(audible, source);
  const seconds = source.clip && urls[0] === source.clip.url ? lengthOf(source.clip) : lengthOf(sliceFileRange(1));
  return urls.map((url) => ({ url, bytes: seconds * AUDIO_BYTES_A_SECOND }));
}
