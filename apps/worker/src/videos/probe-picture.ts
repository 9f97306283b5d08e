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

export interface Frame {
  seconds: number;
  isKey: boolean;
}

async function ask({ config, signal }: JobContext, path: string, stream: string, args: string[]): Promise<string> {
  const run = { tool: config.ffprobePath, timeoutSeconds: TIMEOUT_SECONDS, signal, isBackground: true };
  return (await runTool({ ...run, args: [...fileInput(path), '-select_streams', stream, ...args] })).output;
}

/** `stream` is one of ffmpeg's specifiers, such as an index. */
export async function probePicture(context: JobContext, path: string, stream: string): Promise<Picture> {
  const { streams, format } = Report.parse(
    JSON.parse(await ask(context, path, stream, ['-of', 'json', '-show_entries', ENTRIES])),
  );
  return { ...streams[0], durationSeconds: format.duration };
}

/** In the order in which they are shown. It reads the whole file, but decodes none of it. */
export async function listFrames(context: JobContext, path: string, stream: string): Promise<Frame[]> {
  const lines = await ask(context, path, stream, ['-of', 'csv=p=0', '-show_entries', 'packet=pts_time,flags']);
  return [...lines.matchAll(/^([^,\n]+),(\w)/gm)]
    .map(([, seconds, flag]) => ({ seconds: Number(seconds), isKey: flag === 'K' }))
    .sort((a, b) => a.seconds - b.seconds);
}

export async function hasSound(context: JobContext, path: string): Promise<boolean> {
  return /\d/.test(await ask(context, path, 'a', ['-of', 'csv=p=0', '-show_entries', 'stream=index']));
}
