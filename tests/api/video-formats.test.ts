import { readFile } from 'node:fs/promises';
import { beforeAll, describe, expect, it } from 'vitest';
import { signUp } from '../support/client.ts';
import { makeFile, noise, noiseFile, probe, saveFile } from '../support/media.ts';
import { sharedService } from '../support/service.ts';
import { coloursOf, PLAIN_H264, QUARTERS, quarters } from '../support/videos.ts';

const service = sharedService({ MAX_VIDEO_MB: '1', MAX_VIDEO_MINUTES: '0.2' });

let api;
let part;
beforeAll(async () => {
  api = await signUp(service);
  part = await api.addPart(await api.addSong(await api.newRoutine(), await noiseFile(2)));
});

async function serve(file) {
  const video = await api.addVideo(part, file);
  expect(video.error).toBeNull();
  const bytes = await api.bytes(video.url);
  const { streams, format } = await probe(bytes);
  expect(streams[0]).toMatchObject({
    codec_name: 'h264',
    pix_fmt: 'yuv420p',
    width: video.width,
    height: video.height,
  });
  expect(bytes.indexOf('moov')).toBeLessThan(bytes.indexOf('mdat'));
  return { video, bytes, picture: streams[0], streams, format };
}

async function expectColours(bytes, expected, tolerance = 8) {
  const shown = await coloursOf(bytes);
  for (const [quarter, colour] of Object.entries(expected)) {
    const error = Math.max(...colour.map((level, index) => Math.abs(level - shown[quarter][index])));
    expect(error, `${quarter} is ${shown[quarter]}`).toBeLessThanOrEqual(tolerance);
  }
}

describe('the playable file', () => {
  it('keeps a plain picture as it is, but none of the tags, and has a poster', async () => {
    const tags = '-metadata location=+48.8577+002.2950/ -metadata title=Secret -metadata:s:v handler_name=Secret';
    const { video, bytes, picture, streams } = await serve(
      await makeFile('plain.mov', quarters(2), noise(2), PLAIN_H264, tags),
    );
    // Encoding would have given the High profile.
    expect(picture.profile).toBe('Constrained Baseline');
    expect(streams[1].codec_name).toBe('aac');
    expect(['48.8577', 'Secret', 'x264'].filter((text) => bytes.includes(text))).toEqual([]);
    await expectColours(bytes, QUARTERS);
    await expectColours(await api.bytes(video.posterUrl), QUARTERS);
    const range = await api.send('get', video.url).set('range', 'bytes=0-1');
    expect([range.status, range.headers['content-type']]).toEqual([206, 'video/mp4']);
  });

  it('turns a sideways video upright', async () => {
    const file = await makeFile('flat.mp4', quarters(1), PLAIN_H264);
    const bytes = await readFile(file);
    // The track's matrix, as a phone that is held upright writes it: a quarter turn clockwise.
    for (const [index, value] of [0, 1, 0, -1, 0].entries())
      bytes.writeInt32BE(value << 16, bytes.indexOf('tkhd') + 44 + 4 * index);
    const served = await serve(await saveFile('upright.mp4', bytes));
    expect([served.picture.width, served.picture.height, served.picture.side_data_list]).toEqual([96, 160, undefined]);
    const { topLeft, topRight, bottomLeft, bottomRight } = QUARTERS;
    await expectColours(served.bytes, {
      topLeft: bottomLeft,
      topRight: topLeft,
      bottomLeft: bottomRight,
      bottomRight: topRight,
    });
  });

  it.each(['smpte2084', 'arib-std-b67'])('gives HDR (%s) its ordinary colours', async (transfer) => {
    const toHdr = `format=gbrp,zscale=tin=bt709:pin=bt709:t=${transfer}:p=bt2020:m=bt2020nc:r=tv:npl=203,format=yuv420p10le`;
    const tags = `-color_trc ${transfer} -color_primaries bt2020 -colorspace bt2020nc`;
    const { bytes, picture } = await serve(
      await makeFile('hdr.mov', quarters(0.4), `-vf ${toHdr} -c:v libx265 -x265-params log-level=none ${tags}`),
    );
    expect(picture).toMatchObject({ color_transfer: 'bt709', color_primaries: 'bt709' });
    await expectColours(bytes, QUARTERS, 14);
  });

  it.each([
    ['full-range Motion JPEG', 'camera.avi', '-c:v mjpeg -q:v 2 -pix_fmt yuvj422p', '160x96', [160, 96]],
    ['odd sides and oblong pixels', 'odd.mkv', '-vf setsar=2 -c:v ffv1 -pix_fmt yuv444p', '101x75', [202, 74]],
    ['4K', 'large.mp4', PLAIN_H264, '3840x2160', [1920, 1080]],
    ['upright 4K', 'tall.mp4', PLAIN_H264, '2160x3840', [1080, 1920]],
  ])('makes an ordinary picture of %s', async (_, name, encoding, size, expected) => {
    const { video, bytes } = await serve(await makeFile(name, quarters(0.2, { size }), encoding));
    expect(video).toMatchObject({ width: expected[0], height: expected[1], hasSound: false, offsetSeconds: null });
    await expectColours(bytes, QUARTERS);
  });

  it('converts a wide gamut', async () => {
    const toP3 = 'format=gbrp,zscale=tin=bt709:pin=bt709:t=bt709:p=smpte432:m=bt709:r=tv,format=yuv444p';
    const file = await makeFile(
      'p3.mkv',
      quarters(0.2),
      `-vf ${toP3} -c:v ffv1 -color_primaries smpte432 -colorspace bt709`,
    );
    await expectColours((await serve(file)).bytes, QUARTERS);
  });

  it('gives bars to a recording that is turned midway, and takes an empty sound track for none', async () => {
    const halves = [
      await makeFile('a.h264', quarters(1), PLAIN_H264),
      await makeFile('b.h264', quarters(1, { size: '64x160' }), PLAIN_H264),
    ];
    const joined = await saveFile(
      'turned.h264',
      Buffer.concat(await Promise.all(halves.map((half) => readFile(half)))),
    );
    const file = await makeFile('turned.mov', ['-r', '15', '-i', joined], '-c copy');
    const { video, bytes } = await serve(
      await makeFile('turned.mkv', ['-i', file], noise(1), '-c:v copy -af atrim=start=5 -c:a pcm_s16le'),
    );
    const late = await makeFile(
      'late.png',
      ['-sseof', '-0.3', '-i', await saveFile('served.mp4', bytes)],
      '-frames:v 1',
    );
    expect(video).toMatchObject({ width: 160, hasSound: false });
    await expectColours(await readFile(late), { topLeft: [0, 0, 0], bottomRight: [0, 0, 0] });
  });

  it('evens out a wavering frame rate, and adds keyframes', async () => {
    const wavering = ['-vf', 'select=lt(t\\,2)+not(mod(n\\,3)),format=yuv420p', '-vsync', 'vfr', '-g', '999'];
    const { video, picture, bytes } = await serve(await makeFile('dark.mp4', quarters(5, { rate: 30 }), wavering));
    expect([video.frameRate, picture.r_frame_rate]).toEqual([30, '30/1']);
    expect(video.durationSeconds).toBeCloseTo(5, 0);
    expect(bytes.readUInt32BE(bytes.indexOf('stss') + 8), 'keyframes').toBeGreaterThanOrEqual(5);
  });

  it('skips a sound track that cannot be decoded', async () => {
    const file = await makeFile(
      'spatial.mov',
      quarters(1),
      noise(1),
      noise(1),
      `-map 0 -map 1 -map 2 -c:a:0 alac -c:a:1 aac ${PLAIN_H264}`,
    );
    const unknown = Buffer.from((await readFile(file)).toString('latin1').replaceAll('alac', 'apac'), 'latin1');
    const { streams } = await serve(await saveFile('spatial.mov', unknown));
    expect(streams.map(({ codec_name }) => codec_name)).toEqual(['h264', 'aac']);
  });
});

it.each([
  ['a song', () => noiseFile(1), 422, 'no picture'],
  ['a photo', () => makeFile('photo.jpg', quarters(1), '-frames:v 1'), 422, 'photo'],
  ['a text', () => saveFile('notes.mp4', 'Step, turn, clap'), 422, 'not a video'],
  [
    'half a video',
    async () =>
      saveFile('half.mp4', (await readFile(await makeFile('whole.mp4', quarters(1), PLAIN_H264))).subarray(0, 900)),
    422,
    'cut short',
  ],
  [
    'a video that is too long',
    () => makeFile('long.mp4', quarters(20, { rate: 5 }), PLAIN_H264),
    413,
    'MAX_VIDEO_MINUTES',
  ],
  ['a file that is too large', () => saveFile('large.mp4', Buffer.alloc(1_200_000)), 413, 'MAX_VIDEO_MB'],
])('refuses %s, says why, and keeps nothing', async (_, file, status, words) => {
  const before = await service.files.list('originals');
  const reply = await api.send('post', `/parts/${part.id}/videos`).attach('file', await file());
  expect([reply.status, reply.body.detail]).toEqual([status, expect.stringContaining(words)]);
  expect(await service.files.list('originals')).toEqual(before);
});
