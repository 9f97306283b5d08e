import type { TrackRow } from '@runthrough/server';
import type { Track } from '@runthrough/shared/api';
import { processingState } from '../http/processing-state.ts';
import { loudnessOf } from '../media/loudness.ts';

export function presentTrack(track: TrackRow, base = '/api/v1'): Track {
  const path = `${base}/tracks/${track.id}`;
  return {
    id: track.id,
    routineId: track.routineId,
    title: track.title,
    fileName: track.fileName,
    sizeBytes: Number(track.sizeBytes),
    ...processingState(track),
    canRetry: track.status === 'failed' && track.hasOriginal,
    durationSeconds: track.durationSeconds,
    peaksUrl: track.durationSeconds === null ? null : `${path}/peaks`,
    audioUrl: track.status === 'ready' ? `${path}/audio` : null,
    slicesUrl: track.status === 'ready' ? `${path}/slices` : null,
    stretchedUrl: track.status === 'ready' ? `${path}/stretched` : null,
    centroidsUrl: track.status === 'ready' ? `${path}/centroids` : null,
    loudness: loudnessOf(track),
    gridUrl: track.status === 'ready' ? `${path}/grid?revision=${track.gridRevision}` : null,
  };
}
