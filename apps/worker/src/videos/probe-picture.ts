import { fileInput, runTool } from '@runthrough/server';
import { z } from 'zod';
import type { JobContext } from '../job-handler.ts';

const TIMEOUT_SECONDS = 300;

/** ffprobe writes `30000/1001`, `4:3`, and `0/0` for what it does not know. */
const Ratio = z
  .string()
  .transform((text) => text.split(/[/:]/).map(Number))
  .transform(([above = 0, below = 1]) => (above > 0 && below > 0 ? above / below : undefined))
  .optional();
const Amount = z.coerce.number().optional().catch(undefined);

const Stream = z.object({
  codec_name: z.string(),
  profile: z.string().optional(),
  pix_fmt: z.string().optional(),
  width: z.int(),
  height: z.int(),
  sample_aspect_ratio: Ratio,
  field_order: z.string().optional(),
  color_space: z.string().optional(),
  color_primaries: z.string().optional(),
  color_transfer: z.string().optional(),
  r_frame_rate: Ratio,
  avg_frame_rate: Ratio,
  bit_rate: Amount,
  side_data_list: z.array(z.object({ rotation: z.number().optional() })).default([]),
});
export type Picture = z.infer<typeof Stream> & { durationSeconds: number | undefined };

const Report = z.object({ streams: z.tuple([Stream]), format: z.object({ duration: Amount }) });
const ENTRIES = `stream=${Object.keys(Stream.shape).join()}:stream_side_data=rotation:format=duration`;

export interface FrameList {
  /** In the order in which they are shown. */
  frames: { seconds: number; isKey: boolean }[];
  sizeCount: number;
}

async function ask({ config, signal }: JobContext, path: string, args: string[]): Promise<string> {
  const run = { tool: config.ffprobePath, timeoutSeconds: TIMEOUT_SECONDS, signal, isBackground: true };
  return (await runTool({ ...run, args: [...fileInput(path), ...args] })).output;
}

export async function probePicture(context: JobContext, path: string, index: number): Promise<Picture> {
  const report = await ask(context, path, ['-select_streams', `${index}`, '-of', 'json', '-show_entries', ENTRIES]);
  const { streams, format } = Report.parse(JSON.parse(report));
  return { ...streams[0], durationSeconds: format.duration };
}

/** It reads the whole file, and decodes the keyframes: only on those can the size change, as when a phone is turned. */
export async function listFrames(context: JobContext, path: string, index: number): Promise<FrameList> {
  const entries = ['-of', 'csv', '-show_entries', 'packet=pts_time,flags:frame=width,height'];
  const lines = await ask(context, path, ['-select_streams', `${index}`, '-skip_frame', 'nokey', ...entries]);
  const frames = [...lines.matchAll(/^packet,([^,\n]+),(\w)/gm)]
    .map(([, seconds, flag]) => ({ seconds: Number(seconds), isKey: flag === 'K' }))
    .sort((a, b) => a.seconds - b.seconds);
  return { frames, sizeCount: new Set(lines.match(/^frame,\d+,\d+/gm)).size };
}

const Output = z.object({
  streams: z.array(
    z.object({ codec_type: z.string(), width: Amount, height: Amount, avg_frame_rate: Ratio, nb_frames: Amount }),
  ),
  format: z.object({ duration: Amount }),
});

/** Of a file that has just been made. Null when it holds no frame. */
export async function measurePlayable(context: JobContext, path: string) {
  const entries = 'stream=codec_type,width,height,avg_frame_rate,nb_frames:format=duration';
  const { streams, format } = Output.parse(
    JSON.parse(await ask(context, path, ['-of', 'json', '-show_entries', entries])),
  );
  const picture = streams.find((stream) => stream.codec_type === 'video');
  if (!picture?.width || !picture.height || !picture.nb_frames) return null;
  const { width, height, avg_frame_rate: frameRate = 30 } = picture;
  const lastFrameSeconds = (picture.nb_frames - 1) / frameRate;
  // A sound track may turn out to be empty, and is then left out.
  const hasSound = streams.some((stream) => stream.codec_type === 'audio');
  return { width, height, frameRate, durationSeconds: format.duration ?? lastFrameSeconds, lastFrameSeconds, hasSound };
}
