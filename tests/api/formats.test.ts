import { readFile } from 'node:fs/promises';
import { beforeAll, expect, it } from 'vitest';
import { signUp } from '../support/client.ts';
import { decode, decodeAll, lagOf, makeFile, noise, noiseFile, RATE, saveFile } from '../support/media.ts';
import { sharedService } from '../support/service.ts';

const service = sharedService();
let api;
let routine;
beforeAll(async () => {
  api = await signUp(service);
  routine = await api.newRoutine();
});

const PICTURE = '-f lavfi -i testsrc=s=64x48:r=5:d=3';
const fromNoise = (name, args, options?) => () => makeFile(name, noise(3, options), ...(args ? [args] : []));

async function tenChannels() {
  const mono = new Int16Array(new Uint8Array(await readFile(await makeFile('a.raw', noise(3), '-f s16le'))).buffer);
  const raw = await saveFile(
    'a.raw',
    Int16Array.from({ length: 10 * mono.length }, (_, i) => mono[Math.floor(i / 10)]),
  );
  return makeFile('a.wav', '-f s16le -ar 44100 -ac 10', ['-i', raw], '-c copy');
}

async function withCover(name, size, args) {
  const cover = await makeFile('cover.png', `-f lavfi -i color=s=${size},noise=alls=100 -frames:v 1`);
  return makeFile(name, noise(3), ['-i', cover], `-map 0 -map 1 -c:v copy -disposition:v attached_pic ${args}`);
}

const FILES = {
  'VBR MP3 with no header': fromNoise('a.mp3', '-q:a 5 -write_xing 0'),
  'MP3 with megabytes of cover art': () => withCover('a.mp3', '900x900', '-ac 2'),
  'M4A with cover art': () => withCover('a.m4a', '64x64', '-c:a aac'),
  'raw AAC': fromNoise('a.aac', ''),
  'Apple Lossless': fromNoise('a.m4a', '-c:a alac'),
  '24-bit FLAC at 192 kHz': fromNoise('a.flac', '-sample_fmt s32', { rate: 192_000 }),
  'float WAV at 11 kHz': fromNoise('a.wav', '-c:a pcm_f32le', { rate: 11_025 }),
  'WAV at an odd rate': fromNoise('a.wav', '', { rate: 37_123 }),
  AIFF: fromNoise('a.aiff', '-ac 2'),
  WMA: fromNoise('a.wma', '-b:a 128k'),
  'Opus in a WebM with no length': fromNoise('a.webm', '-c:a libopus -live 1', { rate: 48_000 }),
  '5.1 AC-3': fromNoise('a.ac3', '-ac 6', { rate: 48_000 }),
  'ten unnamed channels': tenChannels,
  'a video whose sound starts late': () =>
    makeFile('a.mkv', PICTURE, '-itsoffset 0.7', noise(3), '-c:v mpeg4 -c:a flac'),
  'a transport stream': () => makeFile('a.ts', PICTURE, noise(3), '-c:a mp2'),
  'tags that are not valid text': async () => {
    const file = await readFile(await makeFile('a.wav', noise(3), '-metadata title=XXXX'));
    return saveFile('a.wav', file.fill(0xfe, file.indexOf('XXXX'), file.indexOf('XXXX') + 4));
  },
  'an MP3 that was cut short': async () =>
    saveFile('a.mp3', (await readFile(await makeFile('a.mp3', noise(6)))).subarray(0, 25_000)),
};

it.each(Object.keys(FILES))('plays %s, whatever it is named, on the timeline of its decoded samples', async (kind) => {
  const file = await FILES[kind]();
  const track = await api.addTrack(routine, file, 'misnamed.txt');
  expect(track).toMatchObject({ status: 'ready', error: null });

  const served = await api.bytes(track.audioUrl);
  // ffmpeg cannot mix ten unnamed channels by itself, but they are all the same noise.
  const { sounds, log } = await decodeAll(served, kind.startsWith('ten') ? await noiseFile(3) : file);
  const [playedCopy, source] = sounds;
  expect(log.match(/Stream #0:\d\S*: (Audio|Video): .*/g)[0]).toMatch(/aac \(LC\).*, (44100|48000) Hz, (mono|stereo),/);
  expect(log).not.toContain('Stream #0:1[');
  expect(served.indexOf('moov')).toBeLessThan(served.indexOf('mdat'));

  expect(track.durationSeconds).toBeCloseTo(source.length / RATE, 2);
  const gain = Math.hypot(...source.subarray(RATE, 2 * RATE)) / Math.hypot(...playedCopy.subarray(RATE, 2 * RATE));
  expect(
    lagOf(
      source,
      2,
      playedCopy.map((sample) => sample * gain),
      2,
    ),
  ).toBe(0);
});

it('keeps one timeline through a file whose rate changes halfway', async () => {
  const half = async (rate, seed) =>
    readFile(await makeFile('a.mp3', noise(2, { rate, seed }), '-write_xing 0 -id3v2_version 0'));
  const file = await saveFile('joined.mp3', Buffer.concat([await half(44_100, 1), await half(32_000, 2)]));
  const track = await api.addTrack(routine, file);
  const played = await decode(await api.bytes(track.audioUrl));
  expect(track.durationSeconds).toBeCloseTo(4.1, 0);
  expect(Math.abs(played.length / RATE - track.durationSeconds)).toBeLessThan(0.08);
});

it('passes over a stream that cannot be decoded, as an iPhone’s spatial audio is', async () => {
  const movie = await readFile(await makeFile('a.mov', noise(1), noise(3), '-map 0 -map 1 -c:a:0 alac -c:a:1 aac'));
  const file = await saveFile(
    'IMG_0001.MOV',
    Buffer.from(movie.toString('latin1').replaceAll('alac', 'zpac'), 'latin1'),
  );
  expect((await api.addTrack(routine, file)).durationSeconds).toBeCloseTo(3, 1);
});

it('keeps the original untouched, under a name of its own', async () => {
  const file = await noiseFile(1);
  const fileName = '-i "Танец" $(x) 100% 💃.wav';
  const track = await api.addTrack(routine, file, fileName);
  expect(track).toMatchObject({ fileName, title: '-i "Танец" $(x) 100% 💃' });
  expect((await readFile(service.files.pathOf(`originals/${track.id}`))).equals(await readFile(file))).toBe(true);
});

function id3Tag(bodyBytes) {
  const size = [21, 14, 7, 0].map((shift) => (bodyBytes >> shift) & 0x7f);
  return Buffer.concat([Buffer.from('ID3\x03\0\0'), Buffer.from(size), Buffer.alloc(bodyBytes)]);
}

it.each(['flac', 'aac', 'wav', 'm4a', 'ogg'])(
  'finds a whole .%s behind large ID3 tags and padding',
  async (extension) => {
    const plain = await makeFile(`a.${extension}`, noise(3));
    const tagged = Buffer.concat([id3Tag(3_000_000), id3Tag(500), Buffer.alloc(99), await readFile(plain)]);
    const track = await api.addTrack(routine, await saveFile('tagged', tagged));
    expect(track.durationSeconds).toBeCloseTo((await decode(plain)).length / RATE, 2);
  },
);

it('finds sound that begins long after the picture', async () => {
  const file = await makeFile('a.ts', '-f lavfi -i testsrc=s=64x48:r=25:d=12 -itsoffset 8', noise(3), '-c:a mp2');
  expect((await api.addTrack(routine, file)).durationSeconds).toBeCloseTo(3, 1);
});
