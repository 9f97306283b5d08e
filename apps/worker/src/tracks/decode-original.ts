import { fileInput, fileKeys, type PcmFormat, pcmArguments, streamTool, type TrackRow } from '@runthrough/server';
import { timeLimitSeconds } from '../audio/time-limit.ts';
import type { JobContext } from '../job-handler.ts';

type Source = Pick<TrackRow, 'contentOffset' | 'streamIndex' | 'channels' | 'channelLayout'>;

/**
 * The track's samples. Everything derived from a track starts here, which is what keeps it all on one timeline:
 * raw samples carry none of the original's timestamps, offsets or gaps.
 */
export function decodeOriginal({ config, files, signal }: JobContext, track: TrackRow, format: PcmFormat) {
  return streamTool({
    tool: config.ffmpegPath,
    args: decodeArguments(files.pathOf(fileKeys.original(track.id)), track, format),
    timeoutSeconds: timeLimitSeconds(track.durationSeconds ?? config.limits.audioSeconds),
    signal,
  });
}

function decodeArguments(path: string, source: Source, format: PcmFormat): string[] {
  // A damaged stretch is skipped, however long it is: what can be heard is still of use.
  const input = ['-nostdin', '-max_error_rate', '1', ...fileInput(path, source.contentOffset)];
  return [...input, '-map', `0:${source.streamIndex}`, ...downmixArguments(source), ...pcmArguments(format), 'pipe:1'];
}

function downmixArguments({ channels, channelLayout }: Source): string[] {
  if (channels <= 2) return [];
  // Without this limit, ffmpeg's downmix to floats can exceed full scale.
  if (channelLayout && /^\d\.\d|^quad/.test(channelLayout)) return ['-af', 'aresample=rematrix_maxval=1'];

  // ffmpeg cannot mix channels whose places it does not know, so these take turns going left and right.
  const names = Array.from({ length: channels }, (_, index) => `c${index}`);
  const side = (parity: number) => names.filter((_, index) => index % 2 === parity).join('+');
  return ['-af', `pan=stereo|c0<${side(0)}|c1<${side(1)}`];
}
