import { fileInput, fileKeys, type PcmFormat, pcmArguments, streamTool, type TrackRow } from '@runthrough/server';
import type { JobContext } from '../job-handler.ts';
import { loudnessOutput } from './loudness.ts';
import { timeLimitSeconds } from './time-limit.ts';

/** A track or a recording. */
export type Sound = Pick<
  TrackRow,
  'id' | 'contentOffset' | 'streamIndex' | 'sampleRate' | 'channels' | 'channelLayout' | 'durationSeconds'
>;

/**
 * The original's samples. Everything derived from it starts here, which is what keeps it all on one timeline:
 * raw samples carry none of the original's timestamps, offsets or gaps.
 */
export function decodeOriginal(
  { config, files, signal }: JobContext,
  sound: Sound,
  format: PcmFormat,
  { logsLoudness = false } = {},
) {
  return streamTool({
    tool: config.ffmpegPath,
    args: [
      ...decodeArguments(files.pathOf(fileKeys.original(sound.id)), sound, format),
      ...(logsLoudness ? loudnessArguments(sound, format) : []),
    ],
    timeoutSeconds: timeLimitSeconds(sound.durationSeconds ?? config.limits.audioSeconds),
    signal,
  });
}

function decodeArguments(path: string, source: Sound, format: PcmFormat): string[] {
  // A damaged stretch is skipped, however long it is: what can be heard is still of use.
  const input = ['-nostdin', '-max_error_rate', '1', ...fileInput(path, source.contentOffset)];
  const filters = downmixFilters(source).flatMap((filter) => ['-af', filter]);
  const output = [...pcmArguments(format), '-flush_packets', '0', 'pipe:1'];
  return [...input, '-map', `0:${source.streamIndex}`, ...filters, ...output];
}

/** A second output. The encoder is the slower of the two processes, so the decoder does the measuring. */
function loudnessArguments(source: Sound, { channels }: PcmFormat): string[] {
  const layout = `aformat=channel_layouts=${channels === 1 ? 'mono' : 'stereo'}`;
  return loudnessOutput(`0:${source.streamIndex}`, [...downmixFilters(source), layout]);
}

function downmixFilters({ channels, channelLayout }: Sound): string[] {
  if (channels <= 2) return [];
  // Without this limit, ffmpeg's downmix to floats can exceed full scale.
  if (channelLayout && /^\d\.\d|^quad/.test(channelLayout)) return ['aresample=rematrix_maxval=1'];

  // ffmpeg cannot mix channels whose places it does not know, so these take turns going left and right.
  const names = Array.from({ length: channels }, (_, index) => `c${index}`);
  const side = (parity: number) => names.filter((_, index) => index % 2 === parity).join('+');
  return [`pan=stereo|c0<${side(0)}|c1<${side(1)}`];
}
