import { fileKeys, runTool, type TrackRow } from '@runthrough/server';
import { lengthOf, type TimeRange } from '@runthrough/shared';
import { copyArguments, playbackFormat } from '../audio/aac.ts';
import { timeLimitSeconds } from '../audio/time-limit.ts';
import type { JobContext } from '../job-handler.ts';

/** Stores a stretch of a track's playable audio as a file of its own. */
export async function copyRange({ config, files, signal }: JobContext, track: TrackRow, key: string, range: TimeRange) {
  const trackPath = files.pathOf(fileKeys.trackAudio(track.id));
  await files.write(key, (path) =>
    runTool({
      tool: config.ffmpegPath,
      args: copyArguments(trackPath, range, playbackFormat(track).sampleRate, path),
      timeoutSeconds: timeLimitSeconds(lengthOf(range)),
      signal,
    }),
  );
}
