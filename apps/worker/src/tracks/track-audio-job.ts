import { fileKeys, runTool, type TrackRow } from '@runthrough/server';
import { encodeArguments, playbackFormat } from '../audio/aac.ts';
import { timeLimitSeconds } from '../audio/time-limit.ts';
import type { JobContext, JobHandler } from '../job-handler.ts';
import { decodeOriginal } from './decode-original.ts';
import { findUnfinishedTrack, giveUpTrack, saveTrackStep } from './track-outcome.ts';

/** Encodes the one playable copy of a track, from which every part is cut. */
export const trackAudioJob: JobHandler<'track-audio'> = {
  async run(context, { trackId }) {
    const track = await findUnfinishedTrack(context, trackId);
    if (!track?.durationSeconds) return;
    const { durationSeconds } = track;
    await context.files.write(fileKeys.trackAudio(trackId), (path) => encode(context, track, durationSeconds, path));
    if (!(await saveTrackStep(context, track, { status: 'ready', errorMessage: null }))) return;

    const waiting = await context.db.part.findMany({ where: { trackId, status: 'processing' }, select: { id: true } });
    for (const part of waiting) await context.queue.add('part-audio', { partId: part.id });
    if (track.gridStatus === 'processing') await context.queue.add('track-grid', { trackId });
  },
  giveUp: giveUpTrack,
};

async function encode(context: JobContext, track: TrackRow, durationSeconds: number, path: string): Promise<void> {
  const format = playbackFormat(track);
  const totalBytes = durationSeconds * format.sampleRate * format.channels * Float32Array.BYTES_PER_ELEMENT;
  const report = context.events.progressPublisher(track.routineId);

  async function* samples() {
    let bytes = 0;
    for await (const chunk of decodeOriginal(context, track, format)) {
      yield chunk;
      bytes += chunk.length;
      const fraction = Math.min(1, bytes / totalBytes);
      await report({ type: 'track-progress', trackId: track.id, stage: 'audio', fraction });
    }
  }

  await runTool({
    tool: context.config.ffmpegPath,
    args: encodeArguments(format, path),
    input: samples(),
    timeoutSeconds: timeLimitSeconds(durationSeconds),
    signal: context.signal,
  });
}
