import { runTool } from '@runthrough/server';
import { lengthOf, type TimeRange } from '@runthrough/shared';
import type { JobContext } from '../job-handler.ts';
import { copyArguments, playbackFormat } from './aac.ts';
import { timeLimitSeconds } from './time-limit.ts';

/** Stores a stretch of playable audio as a file of its own. */
export async function copyRange(
  { config, files, signal }: JobContext,
  source: { key: string; sampleRate: number; channels: number },
  key: string,
  range: TimeRange,
) {
  await files.write(key, (path) =>
    runTool({
      tool: config.ffmpegPath,
      args: copyArguments(files.pathOf(source.key), range, playbackFormat(source).sampleRate, path),
      timeoutSeconds: timeLimitSeconds(lengthOf(range)),
      signal,
    }),
  );
}
