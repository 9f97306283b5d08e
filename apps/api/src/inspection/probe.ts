import { type Config, fileInput, runTool } from '@runthrough/server';
import { z } from 'zod';

const PROBE_TIMEOUT_SECONDS = 60;

const optionalNumber = z.coerce.number().optional().catch(undefined);

const Stream = z.object({
  index: z.number(),
  codec_type: z.string().optional(),
  codec_name: z.string().optional(),
  codec_tag_string: z.string().optional(),
  pix_fmt: z.string().optional(),
  sample_fmt: z.string().optional(),
  sample_rate: optionalNumber,
  channels: optionalNumber,
  channel_layout: z.string().optional(),
  disposition: z.object({ default: z.number(), attached_pic: z.number() }).partial().default({}),
});
export type ProbedStream = z.infer<typeof Stream>;

const Packet = z.object({
  pts_time: optionalNumber,
  side_data_list: z.array(z.object({ side_data_type: z.string().optional() })).default([]),
});

const Report = z.object({
  streams: z.array(Stream).default([]),
  packets: z.array(Packet).default([]),
  format: z.object({ duration: optionalNumber, start_time: optionalNumber }).default({}),
});

export interface ProbedFile {
  path: string;
  contentOffset: number;
}

export type Probe = z.infer<typeof Report> & { log: string };

/** Tags are left out on purpose: they can be huge, and need not be valid text. */
const ENTRIES = [
  'stream=index,codec_type,codec_name,codec_tag_string,pix_fmt,sample_fmt,sample_rate,channels,channel_layout',
  'stream_disposition=default,attached_pic',
  'format=duration,start_time',
  'packet=pts_time',
  'packet_side_data=side_data_type',
];

/** Describes a file's streams, and a few packets from its start or from the given time. */
export async function probe(
  config: Config,
  { path, contentOffset }: ProbedFile,
  packetsFromSeconds?: number,
): Promise<Probe> {
  const interval = `${packetsFromSeconds ?? ''}%+#8`;
  const { output, log } = await runTool({
    tool: config.ffprobePath,
    args: [
      ...fileInput(path, contentOffset),
      '-of',
      'json',
      '-show_entries',
      ENTRIES.join(':'),
      '-read_intervals',
      interval,
    ],
    timeoutSeconds: PROBE_TIMEOUT_SECONDS,
  });
  return { ...Report.parse(JSON.parse(output)), log };
}
