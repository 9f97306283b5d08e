import { createHash } from 'node:crypto';
import type { TimeRange } from '@runthrough/shared';
import type { Stretch } from '../queue/jobs.ts';

/** Files that are made when asked for, and dropped when the folder grows too large. */
export const CACHE_FOLDER = 'cache';

const trackFolder = (trackId: string) => `derived/tracks/${trackId}`;
const peaks = (trackId: string) => `${trackFolder(trackId)}/peaks.dat`;
const trackAudio = (trackId: string) => `${trackFolder(trackId)}/audio.m4a`;
const centroids = (trackId: string) => `${trackFolder(trackId)}/centroids.bin`;
const recordingFolder = (recordingId: string) => `derived/recordings/${recordingId}`;
const recordingPeaks = (recordingId: string) => `${recordingFolder(recordingId)}/peaks.dat`;
const recordingAudio = (recordingId: string) => `${recordingFolder(recordingId)}/audio.m4a`;
const videoFolder = (videoId: string) => `derived/videos/${videoId}`;
const video = (videoId: string) => `${videoFolder(videoId)}/video.mp4`;
const poster = (videoId: string) => `${videoFolder(videoId)}/poster.jpg`;

/** Where each file lives in the store. Keys are made of ids and numbers alone, never of anything a user typed. */
export const fileKeys = {
  /** Of a track or a recording, and so is `excerpt`. */
  original: (id: string) => `originals/${id}`,

  trackFolder,
  peaks,
  trackAudio,
  centroids,
  /** What a ready track has, and a copy of it can share. */
  madeFromTrack: [peaks, trackAudio, centroids],

  trackCacheFolder: (trackId: string) => `${CACHE_FOLDER}/${trackId}`,
  slice: (trackId: string, index: number) => `${fileKeys.trackCacheFolder(trackId)}/slice-${index}.m4a`,
  excerpt: (trackId: string, { startSeconds, endSeconds }: TimeRange) =>
    `${fileKeys.trackCacheFolder(trackId)}/${startSeconds}-${endSeconds}.m4a`,
  stretched: (trackId: string, { speedPercent, startSeconds, endSeconds, audible }: Stretch) =>
    `${fileKeys.trackCacheFolder(trackId)}/${startSeconds}-${endSeconds}-at-${speedPercent}${maskOf(audible)}.m4a`,
  /** All that is stored for a track, its parts aside. */
  wholeTrack: (trackId: string) => [
    fileKeys.original(trackId),
    fileKeys.trackFolder(trackId),
    fileKeys.trackCacheFolder(trackId),
  ],

  partFolder: (partId: string) => `derived/parts/${partId}`,
  partClip: (partId: string, revision: number) => `${fileKeys.partFolder(partId)}/${revision}.m4a`,

  recordingPeaks,
  recordingAudio,
  madeFromRecording: [recordingPeaks, recordingAudio],
  wholeRecording: (id: string) => [fileKeys.original(id), recordingFolder(id), `${CACHE_FOLDER}/${id}`],

  videoOriginal: (videoId: string) => `originals/${videoId}`,
  videoFolder,
  video,
  poster,
  madeFromVideo: [video, poster],
  videoCut: (videoId: string, { startSeconds, endSeconds }: TimeRange) =>
    `${CACHE_FOLDER}/${videoId}/${startSeconds}-${endSeconds}.mp4`,
  wholeVideo: (videoId: string) => [
    fileKeys.videoOriginal(videoId),
    fileKeys.videoFolder(videoId),
    `${CACHE_FOLDER}/${videoId}`,
  ],

  tape: (tapeId: string) => `${CACHE_FOLDER}/${tapeId}/tape`,
  wholeTape: (tapeId: string) => [`${CACHE_FOLDER}/${tapeId}`],

  /** Left by a restore, for the first worker to have all that is derived made again. */
  justRestored: 'just-restored',

  uploadFolder: 'uploads',
  upload: (uploadId: string): string => `${fileKeys.uploadFolder}/${uploadId}`,
  /** The tus library keeps a note beside each. */
  wholeUpload: (uploadId: string) => [fileKeys.upload(uploadId), `${fileKeys.upload(uploadId)}.json`],
};

function maskOf(audible: TimeRange[] | undefined): string {
  return audible ? `-only-${fingerprintOf(audible)}` : '';
}

export function fingerprintOf(ranges: TimeRange[]): string {
  const times = ranges.map(({ startSeconds, endSeconds }) => [startSeconds, endSeconds]).join();
  return createHash('sha256').update(times).digest('hex').slice(0, 24);
}
