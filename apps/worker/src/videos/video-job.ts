import { fileKeys, runTool, UnusableMedia, type VideoRow } from '@runthrough/server';
import { timeLimitSeconds } from '../audio/time-limit.ts';
import { failureMessage } from '../failure-message.ts';
import type { JobContext, JobHandler } from '../job-handler.ts';
import { convertVideo } from './convert-video.ts';
import { listenToVideo } from './listen-to-video.ts';
import { takeOver } from './take-over.ts';
import { cutArguments } from './video-arguments.ts';

const LOOK_FOR_CANCEL_MS = 500;

const unfinished = (id: string) => ({ id, status: 'processing' }) as const;

/** Makes a video playable, and finds its place in the song. Deleting its row cancels that. */
export const videoJob: JobHandler<'video'> = {
  async run(context, { videoId }) {
    const { db, files } = context;
    const video = await db.video.findUnique({ where: unfinished(videoId) });
    if (!video) return;
    const isGone = async () => (await db.video.count({ where: { id: videoId } })) === 0;
    const stopping = new AbortController();
    const stop = () => stopping.abort(context.signal.reason);
    const watch = setInterval(
      () =>
        isGone().then(
          (gone) => gone && stop(),
          () => undefined,
        ),
      LOOK_FOR_CANCEL_MS,
    );
    context.signal.addEventListener('abort', stop);
    try {
      context.signal.throwIfAborted();
      await prepare({ ...context, signal: stopping.signal }, video);
    } catch (error) {
      if (!(await isGone())) throw error;
      await files.remove(...fileKeys.wholeVideo(videoId));
    } finally {
      clearInterval(watch);
      context.signal.removeEventListener('abort', stop);
    }
  },

  async giveUp({ db, files, events }, { videoId }, error) {
    const video = await db.video.findUnique({ where: unfinished(videoId) });
    if (!video) return;
    const isDiscarded = error instanceof UnusableMedia && video.durationSeconds === null;
    const isLost = !(await files.has(fileKeys.videoOriginal(videoId)));
    const errorMessage = isLost
      ? 'The uploaded file is no longer on the server. Upload it again.'
      : failureMessage(error, 'video');
    await db.video.updateMany({
      where: { id: videoId },
      data: { status: 'failed', errorMessage, hasOriginal: !isDiscarded && !isLost },
    });
    if (isDiscarded) await files.remove(...fileKeys.wholeVideo(videoId));
    await events.publish(video.routineId);
  },
};

async function prepare(context: JobContext, video: VideoRow): Promise<void> {
  const { db, files, events } = context;
  const { id, routineId, replacesId } = video;
  const report = events.progressPublisher(routineId);
  const isConverted =
    video.durationSeconds !== null && (await files.has(fileKeys.video(id))) && (await files.has(fileKeys.poster(id)));
  const measures = isConverted
    ? video
    : await convertVideo(context, video, (fraction) =>
        report({ type: 'video-progress', videoId: id, stage: 'picture', fraction }),
      );
  const { width, height, frameRate, durationSeconds, soundIndex } = measures;

  if (!video.isPlaceSettled) {
    await events.publish(routineId, { type: 'video-progress', videoId: id, stage: 'placement', fraction: null });
    await findPlace(context, id, { soundIndex, durationSeconds });
  }
  await db.$transaction(async (tx) => {
    const data = { width, height, frameRate, durationSeconds, soundIndex, errorMessage: null, replacesId: null };
    const ready = await tx.video.update({ where: { id }, data: { ...data, status: 'ready' } });
    if (replacesId) await takeOver(tx, ready, replacesId);
  });
  await events.publish(routineId);
}

/** A new mix may take the song's place meanwhile. Then the search is made again, in that. */
async function findPlace(
  context: JobContext,
  id: string,
  measures: Pick<VideoRow, 'soundIndex' | 'durationSeconds'>,
): Promise<void> {
  const video = await context.db.video.findUniqueOrThrow({ where: { id } });
  if (video.isPlaceSettled) return;
  const heardOffsetSeconds = await listenToVideo(context, { ...video, ...measures });
  const data = { heardOffsetSeconds, offsetSeconds: heardOffsetSeconds, isPlaceSettled: true };
  const { count } = await context.db.video.updateMany({ where: { id, trackId: video.trackId }, data });
  if (count === 0) await findPlace(context, id, measures);
}

/** What a link gives of a video that shows more than is published. It has no row: the request waits for the file. */
export const videoCutJob: JobHandler<'video-cut'> = {
  async run({ db, files, config, signal }, { videoId, ...cut }) {
    const key = fileKeys.videoCut(videoId, cut);
    const video = await db.video.findUnique({ where: { id: videoId, status: 'ready' } });
    if (!video || (await files.has(key))) return;
    const run = { tool: config.ffmpegPath, timeoutSeconds: timeLimitSeconds(cut.endSeconds), signal };
    await files.write(key, (path) =>
      runTool({ ...run, args: cutArguments(files.pathOf(fileKeys.video(videoId)), cut, path) }),
    );
  },
};
