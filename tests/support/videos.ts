import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { ffmpegPath, makeFile, saveFile } from './media.ts';

export const QUARTERS = {
  topLeft: [200, 40, 40],
  topRight: [40, 160, 60],
  bottomLeft: [50, 70, 190],
  bottomRight: [128, 128, 128],
};

/** Arguments for an RGB picture with another colour in each quarter, so that any turn or flip of it shows. */
export function quarters(seconds, { size = '160x96', rate = 15 } = {}) {
  const hex = (colour) => `0x${Buffer.from(colour).toString('hex')}`;
  const cells = Object.values(QUARTERS).map(
    (colour, index) => `color=${hex(colour)}:s=16x16:r=${rate}:d=${seconds},format=rgb24[${'abcd'[index]}]`,
  );
  return [
    '-f',
    'lavfi',
    '-i',
    `${cells.join(';')};[a][b][c][d]xstack=4:layout=0_0|16_0|0_16|16_16,scale=${size}:flags=neighbor,setsar=1`,
  ];
}

/** What a phone would keep as it is. */
export const PLAIN_H264 = '-vf scale=out_color_matrix=bt709 -colorspace bt709 -pix_fmt yuv420p -g 15 -preset ultrafast';

const ROOM = 'highpass=300,lowpass=5000,aecho=0.8:0.7:19|41|97:0.6|0.4|0.3';

/** A video of a song as a room and a phone would make of it. With a negative `fromSeconds`, the camera ran first. */
export function filmed(song, fromSeconds, seconds, { name = 'Teacher.mp4', ...picture } = {}) {
  const heard = `[1:a]atrim=start=${Math.max(0, fromSeconds)},asetpts=PTS-STARTPTS,adelay=${Math.max(0, -1000 * fromSeconds)}:all=1,${ROOM}[song]`;
  return makeFile(
    name,
    quarters(seconds, picture),
    ['-i', song],
    '-f lavfi -i anoisesrc=c=brown:a=0.3:seed=9',
    ['-filter_complex', `${heard};[song][2:a]amix=2:normalize=0[sound]`],
    `-map 0:v -map [sound] ${PLAIN_H264} -t ${seconds}`,
  );
}

/** The colour in the middle of each quarter of the first frame, as a player that follows the file's tags shows it. */
export async function coloursOf(bytes) {
  const args = [
    '-v',
    'error',
    '-i',
    await saveFile('served.mp4', bytes),
    '-vf',
    'format=rgb24,scale=8:8:flags=area',
    '-frames:v',
    '1',
    '-f',
    'rawvideo',
    '-',
  ];
  const { stdout } = await promisify(execFile)(ffmpegPath, args, { encoding: 'buffer' });
  const at = (x, y) => [...stdout.subarray(3 * (8 * y + x)).subarray(0, 3)];
  return { topLeft: at(1, 1), topRight: at(6, 1), bottomLeft: at(1, 6), bottomRight: at(6, 6) };
}
