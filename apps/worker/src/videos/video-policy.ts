// What a video needs in order to play, seek and step everywhere.
import { KEYFRAME_SECONDS } from '@runthrough/shared';
import type { FrameList, Picture } from './probe-picture.ts';

const LARGEST = { longSide: 1920, shortSide: 1080 };
const HIGHEST_FRAME_RATE = 60;

/** More than this is too much for a studio's Wi-Fi. */
const HIGHEST_BIT_RATE = 12_000_000;

const PLAIN_PROFILES = ['Constrained Baseline', 'Baseline', 'Main', 'High'];
const WIDE_PRIMARIES = ['smpte432', 'bt2020'];
const HDR_TRANSFERS = ['smpte2084', 'arib-std-b67'];

export interface Conversion {
  width: number;
  height: number;
  frameRate: number;
  isInterlaced: boolean;
  hdrTransfer: string | undefined;
  widePrimaries: string | undefined;
  /** ffmpeg takes untagged video for standard definition, whatever its size. */
  isUntaggedHd: boolean;
}

export function conversionOf(picture: Picture): Conversion {
  const { field_order, color_transfer, color_space } = picture;
  const stored = [picture.width * (picture.sample_aspect_ratio ?? 1), picture.height];
  const [width = 0, height = 0] = Math.abs(rotationOf(picture)) % 180 === 90 ? stored.reverse() : stored;
  const scale = Math.min(1, LARGEST.longSide / Math.max(width, height), LARGEST.shortSide / Math.min(width, height));
  const even = (size: number) => Math.max(2, 2 * Math.round((size * scale) / 2 - 0.01));
  return {
    width: even(width),
    height: even(height),
    frameRate: frameRateOf(picture),
    isInterlaced: /^[tb]{2}$/.test(field_order ?? ''),
    hdrTransfer: HDR_TRANSFERS.find((transfer) => transfer === color_transfer),
    widePrimaries: WIDE_PRIMARIES.find((primaries) => primaries === picture.color_primaries),
    isUntaggedHd: (color_space ?? 'unknown') === 'unknown' && Math.min(width, height) >= 720,
  };
}

/** Whether the picture could be kept as it is, as far as its header tells. */
export function looksPlayable(picture: Picture): boolean {
  const { width, height, isInterlaced, hdrTransfer } = conversionOf(picture);
  return (
    picture.codec_name === 'h264' &&
    PLAIN_PROFILES.includes(picture.profile ?? '') &&
    picture.pix_fmt === 'yuv420p' &&
    [width, height].join() === [picture.width, picture.height].join() &&
    picture.side_data_list.every(({ rotation }) => rotation === undefined) &&
    !isInterlaced &&
    !hdrTransfer &&
    (picture.avg_frame_rate ?? Number.POSITIVE_INFINITY) < HIGHEST_FRAME_RATE + 1 &&
    (picture.bit_rate ?? 0) <= HIGHEST_BIT_RATE
  );
}

/** Frames of one size that come evenly from the very start, with frequent keyframes. */
export function isEasyToSeek({ frames, sizeCount }: FrameList): boolean {
  const [first, last] = [frames[0], frames.at(-1)];
  if (!first?.isKey || !last || frames.length < 2 || sizeCount !== 1) return false;
  const step = (last.seconds - first.seconds) / (frames.length - 1);
  const keys = [...frames.filter(({ isKey }) => isKey), last];
  return (
    frames.every(({ seconds }, index) => Math.abs(seconds - index * step) < step / 4) &&
    keys.every(({ seconds }, index) => seconds - (keys[index - 1]?.seconds ?? 0) <= KEYFRAME_SECONDS + step / 2)
  );
}

function rotationOf({ side_data_list }: Picture): number {
  return Math.round(side_data_list.find(({ rotation }) => rotation !== undefined)?.rotation ?? 0);
}

/** A phone's rate wavers, and drops in the dark. Such a video gets the rate that it was meant to have. */
function frameRateOf({ r_frame_rate: nominal, avg_frame_rate: mean = nominal ?? 30 }: Picture): number {
  if (nominal && Math.abs(mean / nominal - 1) < 0.02) return Math.min(nominal, HIGHEST_FRAME_RATE);
  return mean > 40 ? HIGHEST_FRAME_RATE : 30;
}
