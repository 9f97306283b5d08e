import { execFile } from 'node:child_process';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { readConfig } from '@runthrough/server';
import { sampleSongWav } from '@runthrough/shared/sample';
import { scratchFolder } from './scratch.ts';

export const { ffmpegPath, ffprobePath } = readConfig({ FFMPEG_PATH: process.env.FFMPEG_PATH });

/** The rate at which tests compare sound. */
export const RATE = 48_000;

async function run(tool, args) {
  const options = { encoding: 'buffer', maxBuffer: 2 ** 30 };
  return (await promisify(execFile)(tool, ['-v', 'error', ...args.map(String)], options)).stdout;
}

export async function saveFile(name, content) {
  const path = join(scratchFolder(), name);
  await writeFile(path, content);
  return path;
}

const madeFiles = new Map();

/** Tests share such a file, so none may change it. */
export function madeOnce(key, make) {
  if (!madeFiles.has(key)) madeFiles.set(key, make());
  return madeFiles.get(key);
}

/** Has ffmpeg write a file. A string is split into arguments at its spaces; an array is taken as it is. */
export function makeFile(name, ...args) {
  return madeOnce(JSON.stringify([name, args]), async () => {
    const path = join(scratchFolder(), name);
    await run(ffmpegPath, [...args.flatMap((arg) => (Array.isArray(arg) ? arg : arg.split(' '))), path]);
    return path;
  });
}

/** Arguments for soft noise. It never repeats, so any stretch of it can be found again. */
export function noise(seconds, { rate = 44_100, seed = 1 } = {}) {
  return ['-f', 'lavfi', '-i', `anoisesrc=d=${seconds}:r=${rate}:c=pink:a=0.7:seed=${seed},lowpass=2000`];
}

export function noiseFile(seconds, options?) {
  return makeFile('noise.wav', noise(seconds, options), '-ac 2');
}

export function sampleSongFile() {
  return saveFile('First Light.wav', sampleSongWav());
}

const asPath = (pathOrBytes) => (typeof pathOrBytes === 'string' ? pathOrBytes : saveFile('served', pathOrBytes));

/** Mono samples at RATE of each, from one run of ffmpeg, with what it says about them. */
export async function decodeAll(...sources) {
  const folder = scratchFolder();
  const outputs = sources.map((_, index) => join(folder, String(index)));
  const args = [
    ...(await Promise.all(sources.map(asPath))).flatMap((path) => ['-i', path]),
    ...outputs.flatMap((path, index) => ['-map', `${index}:a:0`, ...`-ac 1 -ar ${RATE} -f f32le`.split(' '), path]),
  ];
  const { stderr: log } = await promisify(execFile)(ffmpegPath, ['-hide_banner', '-nostats', ...args]);
  const files = await Promise.all(outputs.map((path) => readFile(path)));
  await rm(folder, { recursive: true });
  return { sounds: files.map((bytes) => new Float32Array(new Uint8Array(bytes).buffer)), log };
}

export async function decode(pathOrBytes) {
  return (await decodeAll(pathOrBytes)).sounds[0];
}

export async function probe(pathOrBytes) {
  return JSON.parse(
    await run(ffprobePath, [
      '-show_streams',
      '-show_format',
      '-show_chapters',
      '-of',
      'json',
      await asPath(pathOrBytes),
    ]),
  );
}

/** Looks for a tenth of a second of `source` in `copy`, near where it should be, and says how many samples late it is. */
export function lagOf(source, sourceSeconds, copy, copySeconds) {
  const wanted = source.subarray(Math.round(sourceSeconds * RATE)).subarray(0, RATE / 10);
  const expectedAt = Math.round(copySeconds * RATE);
  const energy = wanted.reduce((sum, sample) => sum + sample * sample, 0);
  let best = { difference: 0.2 * energy, lag: Number.NaN };
  for (let lag = -2500; lag <= 2500; lag++) {
    let difference = 0;
    for (let i = 0; i < wanted.length && difference < best.difference; i++)
      difference += (wanted[i] - (copy[expectedAt + lag + i] ?? 0)) ** 2;
    if (difference < best.difference) best = { difference, lag };
  }
  if (Number.isNaN(best.lag)) throw new Error(`The sound at ${sourceSeconds} s is not in the copy`);
  return best.lag;
}
