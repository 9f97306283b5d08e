import { buffer } from 'node:stream/consumers';
import { PLACEMENT_RATE, type PlacementTask } from '@runthrough/analysis';
import { fileInput, fileKeys, type PcmFormat, pcmArguments, streamTool, type VideoRow } from '@runthrough/server';
import { roundToMillisecond, shiftRange } from '@runthrough/shared';
import { decodeOriginal } from '../audio/decode-original.ts';
import { timeLimitSeconds } from '../audio/time-limit.ts';
import type { JobContext } from '../job-handler.ts';
import { SpareThreads } from '../spare-threads.ts';
import { threadScript } from '../thread-scripts.ts';
import { ON_THE_CLOCK } from './video-arguments.ts';

const THREAD_SCRIPT = threadScript('placement');
const threads = new SpareThreads(THREAD_SCRIPT);
const FORMAT: PcmFormat = { encoding: 's16le', sampleRate: PLACEMENT_RATE, channels: 1 };
const BYTES_A_SECOND = 2 * PLACEMENT_RATE;

/** Of a very long track, this much is searched, from this long before the part. */
const SEARCHED_SECONDS = 40 * 60;
const BEFORE_PART_SECONDS = 15 * 60;

/** The track time of a converted video's first frame, or null when its track is not heard in it. */
export async function listenToVideo(context: JobContext, video: VideoRow): Promise<number | null> {
  const { db, files, config, signal } = context;
  const track = video.trackId ? await db.track.findUnique({ where: { id: video.trackId } }) : null;
  if (!track || video.soundIndex === null || !(await files.has(fileKeys.original(track.id)))) return null;
  const trackSeconds = track.durationSeconds ?? SEARCHED_SECONDS;
  const parts = await db.part.findMany({ where: { id: { in: video.attachedPartIds }, trackId: track.id } });
  // The first is the one that it was uploaded to.
  const part = parts.find(({ id }) => id === video.attachedPartIds[0]) ?? { startSeconds: 0, endSeconds: trackSeconds };
  const fromSeconds = Math.floor(
    Math.max(0, Math.min(part.startSeconds - BEFORE_PART_SECONDS, trackSeconds - SEARCHED_SECONDS)),
  );

  const sound = streamTool({
    tool: config.ffmpegPath,
    args: [
      '-nostdin',
      ...fileInput(files.pathOf(fileKeys.video(video.id))),
      '-map',
      '0:a?',
      '-af',
      ON_THE_CLOCK,
      ...pcmArguments(FORMAT),
      'pipe:1',
    ],
    timeoutSeconds: timeLimitSeconds(video.durationSeconds ?? 0),
    signal,
    isBackground: true,
  });
  const task: PlacementTask = {
    video: await samplesOf(sound),
    song: await samplesOf(within(decodeOriginal(context, track, FORMAT), fromSeconds, SEARCHED_SECONDS)),
    part: shiftRange(part, { offsetSeconds: -fromSeconds, durationSeconds: SEARCHED_SECONDS }),
  };

  // It keeps a core busy, so it happens off the event loop.
  const found = await threads.use(signal, (ask) => ask<number | null>(task));
  return found === null ? null : roundToMillisecond(fromSeconds + found);
}

async function samplesOf(pcm: AsyncIterable<Buffer>): Promise<Int16Array> {
  return new Int16Array(new Uint8Array(await buffer(pcm)).buffer);
}

async function* within(pcm: AsyncIterable<Buffer>, fromSeconds: number, seconds: number) {
  let [first, end] = [fromSeconds * BYTES_A_SECOND, (fromSeconds + seconds) * BYTES_A_SECOND];
  for await (const chunk of pcm) {
    yield chunk.subarray(Math.max(0, first), end);
    [first, end] = [first - chunk.length, end - chunk.length];
    if (end <= 0) return;
  }
}
