import type { UnusableMediaReason } from '@runthrough/server';
import type { Probe, ProbedStream } from './probe.ts';

export interface AudioSource {
  streamIndex: number;
  sampleRate: number;
  channels: number;
  channelLayout: string | null;
  claimedSeconds: number | null;
}

/** Apple's FairPlay, Common Encryption and Audible. */
const PROTECTED_CODEC_TAGS = ['drms', 'enca', 'aavd'];

/** Picks the stream that a player would, or says why there is none. */
export function chooseAudio(probe: Probe): AudioSource | { refusal: UnusableMediaReason } {
  if (isProtected(probe)) return { refusal: 'copy-protected' };

  const audio = probe.streams.filter((stream) => stream.codec_type === 'audio');
  // iPhones put a spatial-audio stream beside the AAC one. Without a decoder, a stream has no sample format.
  const decodable = audio.filter(
    (stream) => stream.codec_name && stream.sample_fmt && stream.sample_rate && stream.channels,
  );
  const chosen = decodable.find((stream) => stream.disposition.default) ?? decodable[0];
  if (!chosen?.sample_rate || !chosen.channels) return { refusal: whyNoSound(probe.streams, audio) };

  return {
    streamIndex: chosen.index,
    sampleRate: chosen.sample_rate,
    channels: chosen.channels,
    channelLayout: chosen.channel_layout ?? null,
    claimedSeconds: probe.format.duration ?? null,
  };
}

function isProtected({ streams, packets, log }: Probe): boolean {
  return (
    streams.some((stream) => PROTECTED_CODEC_TAGS.includes(stream.codec_tag_string ?? '')) ||
    packets.some((packet) => packet.side_data_list.some((data) => data.side_data_type === 'Encryption info')) ||
    /DRM protected/.test(log)
  );
}

function whyNoSound(streams: ProbedStream[], audio: ProbedStream[]): UnusableMediaReason {
  if (audio.length > 0)
    return audio.some((stream) => stream.sample_rate && stream.channels) ? 'unsupported-codec' : 'damaged';
  const isVideo = streams.some((stream) => stream.codec_type === 'video' && !stream.disposition.attached_pic);
  return isVideo ? 'silent-video' : 'not-media';
}
