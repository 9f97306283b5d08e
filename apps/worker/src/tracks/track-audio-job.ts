import { writeFile } from 'node:fs/promises';
import { CentroidEncoder } from '@runthrough/analysis';
import { fileKeys, queueTrackStep, type TrackRow } from '@runthrough/server';
import { playbackFormat } from '../audio/aac.ts';
import { encodePlayable } from '../audio/encode-playable.ts';
import type { JobContext, JobHandler } from '../job-handler.ts';
import { findUnfinishedTrack, giveUpTrack, saveTrackStep } from './track-outcome.ts';

/** Encodes the one playable copy of a track, from which every part is cut, and measures it on the way. */
export const trackAudioJob: JobHandler<'track-audio'> = {
  async run(context, { trackId }) {
    const track = await findUnfinishedTrack(context, trackId);
    if (!track?.durationSeconds) return;
    const loudness = await writeFiles(context, { ...track, durationSeconds: track.durationSeconds });
    if (!(await saveTrackStep(context, track, { ...loudness, status: 'ready', errorMessage: null }))) return;

    const waiting = await context.db.part.findMany({ where: { trackId, status: 'processing' }, select: { id: true } });
    for (const part of waiting) await context.queue.add('part-audio', { partId: part.id });
    if (track.gridStatus === 'processing') await queueTrackStep(context.queue, 'track-grid', trackId);
  },
  giveUp: giveUpTrack,
};

async function writeFiles(context: JobContext, track: TrackRow & { durationSeconds: number }) {
  const { files, events } = context;
  const centroids = new CentroidEncoder(playbackFormat(track));
  const report = events.progressPublisher(track.routineId);
  const loudness = await files.write(fileKeys.trackAudio(track.id), (path) =>
    encodePlayable(context, track, path, (samples, fraction) => {
      centroids.push(samples);
      return report({ type: 'track-progress', trackId: track.id, stage: 'audio', fraction });
    }),
  );
  await files.write(fileKeys.centroids(track.id), (path) => writeFile(path, centroids.finish()));
  return loudness;
}
