import { readFile } from 'node:fs/promises';
import { fileKeys, queueTrackStep } from '@runthrough/server';
import { outlineOf } from '../audio/outline.ts';
import { PEAKS_HEADER_BYTES } from '../audio/peaks.ts';
import { writePeaks } from '../audio/write-peaks.ts';
import type { JobHandler } from '../job-handler.ts';
import { findUnfinishedTrack, giveUpTrack, saveTrackStep } from './track-outcome.ts';

/** The first step for a track, and a quick one: people can look at the song while it is being converted. */
export const trackWaveformJob: JobHandler<'track-waveform'> = {
  async run(context, { trackId }) {
    const track = await findUnfinishedTrack(context, trackId);
    if (!track) return;
    const report = context.events.progressPublisher(track.routineId);
    function onProgress(seconds: number) {
      const fraction = track?.claimedSeconds ? Math.min(1, seconds / track.claimedSeconds) : null;
      return report({ type: 'track-progress', trackId, stage: 'waveform', fraction });
    }
    const measures = await context.files.write(fileKeys.peaks(trackId), async (path) => ({
      durationSeconds: await writePeaks(context, track, path, onProgress),
      outline: outlineOf((await readFile(path)).subarray(PEAKS_HEADER_BYTES)),
    }));
    if (!(await saveTrackStep(context, track, measures))) return;
    await queueTrackStep(context.queue, 'track-audio', trackId);
  },
  giveUp: giveUpTrack,
};
