import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { fileInput, fileKeys, type PcmFormat, pcmArguments, runTool, streamTool } from '@runthrough/server';
import { gapsIn, lengthOf, MAX_STRETCHED_SECONDS, type TimeRange } from '@runthrough/shared';
import { encodeArguments } from '../audio/aac.ts';
import { stretchInThread } from '../audio/stretch-in-thread.ts';
import { timeLimitSeconds } from '../audio/time-limit.ts';
import type { JobContext, JobHandler } from '../job-handler.ts';

const FORMAT: PcmFormat = { encoding: 'f32le', sampleRate: 48_000, channels: 2 };
const timeoutSeconds = timeLimitSeconds(MAX_STRETCHED_SECONDS);

/**
 * Changes speed for browsers that cannot do it themselves, and silences what a published link leaves out.
 * Like a slice, the result has no row.
 */
export const trackStretchJob: JobHandler<'track-stretch'> = {
  async run(context, { trackId, ...stretch }) {
    const { db, files, config, signal } = context;
    const key = fileKeys.stretched(trackId, stretch);
    const track = await db.track.findUnique({ where: { id: trackId, status: 'ready' } });
    if (!track || (await files.has(key))) return;

    const samples = await decodeRange(context, trackId, stretch, track.channels);
    for (const gap of stretch.audible ? gapsIn(stretch, stretch.audible) : []) {
      const indexAt = (seconds: number) =>
        FORMAT.channels * Math.round((seconds - stretch.startSeconds) * FORMAT.sampleRate);
      samples.fill(0, indexAt(gap.startSeconds), indexAt(gap.endSeconds));
    }
    const rate = stretch.speedPercent / 100;
    const input =
      rate === 1
        ? Readable.from([Buffer.from(samples.buffer)])
        : stretchInThread({ samples, sampleRate: FORMAT.sampleRate, rate }, signal);
    await files.write(key, (path) =>
      runTool({ tool: config.ffmpegPath, args: encodeArguments(FORMAT, path), input, timeoutSeconds, signal }),
    );
  },
};

/** It reads the playable copy: unlike an original, that can be sought to the exact sample. */
async function decodeRange({ config, files, signal }: JobContext, trackId: string, range: TimeRange, channels: number) {
  const args = [
    ...(range.startSeconds > 0 ? ['-ss', String(range.startSeconds)] : []),
    ...fileInput(files.pathOf(fileKeys.trackAudio(trackId))),
    ...['-map', '0:a:0', '-t', String(lengthOf(range))],
    // Left to itself ffmpeg lowers mono by 3 dB on the way to stereo. Browsers do not.
    ...(channels === 1 ? ['-af', 'pan=stereo|c0=c0|c1=c0'] : []),
    ...[...pcmArguments(FORMAT), 'pipe:1'],
  ];
  const bytes = await buffer(streamTool({ tool: config.ffmpegPath, args, timeoutSeconds, signal }));
  return new Float32Array(new Uint8Array(bytes).buffer);
}
