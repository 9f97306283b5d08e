import { open, readFile } from 'node:fs/promises';
import { fileKeys, type PcmFormat, ToolRefusal, type TrackRow, UnusableMedia } from '@runthrough/server';
import { outlineOf } from '../audio/outline.ts';
import { PEAKS_HEADER_BYTES, PeaksEncoder } from '../audio/peaks.ts';
import type { JobContext, JobHandler } from '../job-handler.ts';
import { decodeOriginal } from './decode-original.ts';
import { findUnfinishedTrack, giveUpTrack, saveTrackStep } from './track-outcome.ts';

/** The first step for a track, and a quick one: people can look at the song while it is being converted. */
export const trackWaveformJob: JobHandler<'track-waveform'> = {
  async run(context, { trackId }) {
    const track = await findUnfinishedTrack(context, trackId);
    if (!track) return;
    const measures = await context.files.write(fileKeys.peaks(trackId), async (path) => ({
      durationSeconds: await writePeaks(context, track, path),
      outline: outlineOf((await readFile(path)).subarray(PEAKS_HEADER_BYTES)),
    }));
    if (!(await saveTrackStep(context, track, measures))) return;
    // After a restart, the encode that was cut short is still in the queue.
    await context.queue.add('track-audio', { trackId }, fileKeys.trackAudio(trackId));
  },
  giveUp: giveUpTrack,
};

/** Returns the length of the track, counted from its samples. */
async function writePeaks(context: JobContext, track: TrackRow, path: string): Promise<number> {
  const { limits } = context.config;
  const format: PcmFormat = { encoding: 's16le', sampleRate: track.sampleRate, channels: Math.min(track.channels, 2) };
  const peaks = new PeaksEncoder(format);
  const report = context.events.progressPublisher(track.routineId);
  // Lowering the limit must not break a track that was accepted before.
  const longestSeconds = Math.max(limits.audioSeconds, track.durationSeconds ?? 0);

  const file = await open(path, 'w');
  try {
    await file.writeFile(Buffer.alloc(PEAKS_HEADER_BYTES));
    for await (const chunk of decodeOriginal(context, track, format)) {
      await file.writeFile(peaks.push(chunk));
      if (peaks.seconds > longestSeconds) throw new UnusableMedia('too-long', limits);
      const fraction = track.claimedSeconds ? Math.min(1, peaks.seconds / track.claimedSeconds) : null;
      await report({ type: 'track-progress', trackId: track.id, stage: 'waveform', fraction });
    }
    if (peaks.seconds === 0) throw new UnusableMedia('damaged', limits);
    await file.writeFile(peaks.finish());
    await file.write(peaks.header(), 0, PEAKS_HEADER_BYTES, 0);
    return peaks.seconds;
  } catch (error) {
    const isUndecodable = error instanceof ToolRefusal && peaks.seconds === 0 && /Invalid data found/.test(error.log);
    throw isUndecodable ? new UnusableMedia('damaged', limits) : error;
  } finally {
    await file.close();
  }
}
