import { fileInput } from '@runthrough/server';
import { lengthOf, type TimeRange } from '@runthrough/shared';
import type { Conversion } from './video-policy.ts';

const words = (text: string) => text.split(' ');

/** Tags hold the place of filming and the phone's name. Only the streams that are mapped by name are kept. */
const CLEAN_MP4 = words('-map_metadata -1 -map_chapters -1 -movflags +faststart -f mp4 -y');

/** Sound that starts late or has gaps is padded, so that sample n is always heard at the same time as in a player. */
export const ON_THE_CLOCK = 'aresample=async=1:first_pts=0';

const AAC = words(`-af ${ON_THE_CLOCK} -ar 48000 -ac 2 -c:a aac -aac_coder fast -b:a 128k`);
const H264 = words('-c:v libx264 -preset veryfast -crf 23 -maxrate 8M -bufsize 16M -profile:v high');
const BT709 = words('-colorspace bt709 -color_primaries bt709 -color_trc bt709 -color_range tv');

/** Cameras also write into the picture's own stream, in units of type 6. */
const COPY = words('-c:v copy -bsf:v filter_units=remove_types=6');

interface Source {
  path: string;
  pictureIndex: number;
  soundIndex: number | null;
  longestSeconds: number;
}

/** Without a conversion, the picture is copied. Progress goes to standard output. */
export function convertArguments(source: Source, conversion: Conversion | null, outputPath: string): string[] {
  const { path, pictureIndex, soundIndex, longestSeconds } = source;
  return [
    ...words('-nostdin -progress pipe:1 -max_error_rate 1'),
    ...fileInput(path),
    ...['-map', `0:${pictureIndex}`, ...(conversion ? encoding(conversion) : COPY)],
    ...(soundIndex === null ? [] : ['-map', `0:${soundIndex}`, ...AAC]),
    ...['-t', String(longestSeconds), ...CLEAN_MP4, outputPath],
  ];
}

/** ffmpeg has turned the picture upright before these filters get it. */
function encoding(conversion: Conversion): string[] {
  const { width, height, frameRate, isInterlaced, hdrTransfer, widePrimaries, isUntaggedHd } = conversion;
  // A recording changes its shape midway when the phone is turned, and is then given bars.
  const resize = `scale='2*round(min(${width},${height}*dar)/2)':'2*round(min(${height},${width}/dar)/2)'`;
  const toBt709 = `in_color_matrix=${isUntaggedHd ? 'bt709' : 'auto'}:out_color_matrix=bt709:out_range=tv`;
  const filters = [
    ...(isInterlaced ? ['yadif'] : []),
    `fps=${frameRate}:start_time=0`,
    ...(hdrTransfer ? [resize, ...toneMapping(hdrTransfer)] : [`${resize}:${toBt709}`]),
    'format=yuv420p',
    ...(widePrimaries && !hdrTransfer
      ? [`zscale=pin=${widePrimaries}:tin=bt709:min=bt709:rin=tv:p=bt709:t=bt709:m=bt709:r=tv`]
      : []),
    `pad=${width}:${height}:-1:-1,setsar=1,sidedata=delete`,
  ];
  const keyframes = ['-g', String(Math.max(1, Math.round(frameRate)))];
  return ['-vf', filters.join(), ...H264, ...keyframes, ...BT709];
}

/** HDR puts white at 203 nits. Möbius leaves what is darker than that nearly as it is, and rolls the rest off. */
function toneMapping(transfer: string): string[] {
  return [
    `zscale=tin=${transfer}:pin=bt2020:min=bt2020nc:t=linear:npl=203`,
    'format=gbrpf32le',
    'zscale=p=bt709',
    'tonemap=mobius:desat=0:peak=5',
    'zscale=t=bt709:m=bt709:r=tv',
  ];
}

export function posterArguments(path: string, atSeconds: number, outputPath: string): string[] {
  const shrink = 'scale=w=min(iw\\,640):h=min(ih\\,640):force_original_aspect_ratio=decrease:out_color_matrix=bt601';
  return [
    '-nostdin',
    '-ss',
    String(atSeconds),
    ...fileInput(path),
    '-vf',
    shrink,
    ...words('-frames:v 1 -q:v 4 -f mjpeg -y'),
    outputPath,
  ];
}

/** The frames from the keyframe before the cut are in the file too. Its edit list keeps a player from showing them. */
export function cutArguments(path: string, cut: TimeRange, outputPath: string): string[] {
  const streams = words('-map 0:v -map 0:a? -c copy');
  return [
    '-nostdin',
    '-ss',
    String(cut.startSeconds),
    ...fileInput(path),
    '-t',
    String(lengthOf(cut)),
    ...streams,
    ...CLEAN_MP4,
    outputPath,
  ];
}
