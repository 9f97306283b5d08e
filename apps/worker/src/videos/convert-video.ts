import { fileKeys, runTool, streamTool, ToolRefusal, UnusableMedia, type VideoRow } from '@runthrough/server';
import type { JobContext } from '../job-handler.ts';
import { listFrames, measurePlayable, probePicture } from './probe-picture.ts';
import { convertArguments, posterArguments } from './video-arguments.ts';
import { conversionOf, isEasyToSeek, looksPlayable } from './video-policy.ts';

/** 4K HDR on a small, busy machine runs at a frame or two a second. */
const SLOWEST_FACTOR = 60;

/** Writes the playable file and its poster, and returns what the row should say of them. */
export async function convertVideo(
  context: JobContext,
  video: VideoRow,
  onProgress: (fraction: number | null) => Promise<void>,
) {
  const { files, config, signal } = context;
  const { limits } = config;
  const path = files.pathOf(fileKeys.videoOriginal(video.id));
  const picture = await probePicture(context, path, video.pictureIndex);
  const isKept = looksPlayable(picture) && isEasyToSeek(await listFrames(context, path, video.pictureIndex));
  const conversion = isKept ? null : conversionOf(picture);

  // Lowering the limit must not break a video that was accepted before.
  const longestSeconds = Math.max(limits.videoSeconds, video.durationSeconds ?? 0);
  const source = { ...video, path, longestSeconds: longestSeconds + 2 };
  const timeoutSeconds =
    300 + SLOWEST_FACTOR * Math.min(longestSeconds, Math.max(60, picture.durationSeconds ?? longestSeconds));
  const run = { tool: config.ffmpegPath, timeoutSeconds, signal, isBackground: true };

  return files.write(fileKeys.video(video.id), async (draft) => {
    try {
      for await (const report of streamTool({ ...run, args: convertArguments(source, conversion, draft) })) {
        const doneSeconds = Number(/out_time_us=(\d+)/.exec(report.toString())?.[1] ?? 0) / 1e6;
        await onProgress(picture.durationSeconds ? Math.min(1, doneSeconds / picture.durationSeconds) : null);
      }
    } catch (error) {
      const isUndecodable =
        error instanceof ToolRefusal && /Invalid data found|Cannot determine format/.test(error.log);
      throw isUndecodable ? new UnusableMedia('damaged-video', limits) : error;
    }
    const playable = await measurePlayable(context, draft);
    if (!playable) throw new UnusableMedia('damaged-video', limits);
    const { hasSound, lastFrameSeconds, ...measures } = playable;
    if (measures.durationSeconds > longestSeconds + 1) throw new UnusableMedia('video-too-long', limits);

    // The first frames are mostly of someone walking away from the camera.
    await files.write(fileKeys.poster(video.id), (poster) =>
      runTool({ ...run, args: posterArguments(draft, lastFrameSeconds / 3, poster) }),
    );
    return { ...measures, soundIndex: hasSound ? video.soundIndex : null };
  });
}
