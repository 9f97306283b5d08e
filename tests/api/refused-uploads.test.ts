import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { request } from 'node:http';
import { beforeAll, describe, expect, it } from 'vitest';
import { clientFor, signUp } from '../support/client.ts';
import { makeFile, noise, noiseFile, saveFile } from '../support/media.ts';
import { ownService, sharedService, withSettings } from '../support/service.ts';

const service = sharedService({ MAX_AUDIO_MB: '1', MAX_AUDIO_MINUTES: '1' });

const KEY = '00112233445566778899aabbccddeeff';
const text = (content) => () => saveFile('song.mp3', content);
const altered = async (path, change) => saveFile('song.m4a', change(await readFile(await path)));

/** A multipart upload of unknown length, left open for the test to feed. */
function openUpload(service, api, routine) {
  const upload = request(`${service.origin}/api/v1/routines/${routine.id}/tracks`, {
    method: 'POST',
    headers: { authorization: `Bearer ${api.token}`, 'content-type': 'multipart/form-data; boundary=edge' },
  });
  upload.write('--edge\r\nContent-Disposition: form-data; name="file"; filename="song.wav"\r\n\r\n');
  const reply = new Promise((resolve) => {
    upload.on('error', resolve);
    upload.on('response', async (response) => resolve(JSON.parse(Buffer.concat(await response.toArray()))));
  });
  return { upload, reply };
}

describe('on a server that takes 1 MB and 1 minute', () => {
  let api;
  let routine;
  beforeAll(async () => {
    api = await signUp(service);
    routine = await api.newRoutine();
  });

  async function expectNothingLeft() {
    expect(service.storedFiles()).toEqual([]);
    expect((await api.get(`/routines/${routine.id}`)).tracks).toEqual([]);
  }

  it.each([
    ['an empty file', text(''), 422, /is empty/],
    ['a saved web page', text('\ufeff\n<!DOCTYPE html><title>Sign in</title>'), 422, /saved web page/],
    ['a web page in UTF-16', text(Buffer.from('\ufeff<html><body>', 'utf16le')), 422, /saved web page/],
    ['an M3U playlist', text('#EXTM3U\r\n#EXTINF:1,x\r\nsong.mp3\r\n'), 422, /playlist/],
    ['a bare list of songs', text('C:\\Music\\one.mp3\r\nC:\\Music\\two.mp3\r\n'), 422, /playlist/],
    ['a PLS playlist', text('[playlist]\nFile1=one\n'), 422, /playlist/],
    ['a concat script', text('ffconcat version 1.0\nfile other\n'), 422, /playlist/],
    ['a concat script that passes for binary', text('ffconcat version 1.0\n#\x01\nfile other\n'), 422, /not an audio/],
    ['a zip archive', text('PK\x03\x04 and so on'), 422, /zip archive/],
    ['a MIDI file', text('MThd\0\0\0\x06'), 422, /MIDI/],
    ['plain text', text('five, six, seven, eight'), 422, /not an audio or video file/],
    ['a picture', () => makeFile('a.jpg', '-f lavfi -i testsrc -frames:v 1'), 422, /picture/],
    ['a video with no sound', () => makeFile('a.mp4', '-f lavfi -i testsrc=d=1 -c:v mpeg4'), 422, /video has no sound/],
    [
      'an encrypted MP4',
      () =>
        makeFile('a.mp4', noise(1), `-encryption_scheme cenc-aes-ctr -encryption_key ${KEY} -encryption_kid ${KEY}`),
      422,
      /DRM/,
    ],
    [
      'a FairPlay song',
      () =>
        altered(makeFile('a.m4a', noise(1)), (file) =>
          file.fill('drms', file.indexOf('mp4a'), file.indexOf('mp4a') + 4),
        ),
      422,
      /DRM/,
    ],
    ['half a download', () => altered(makeFile('a.m4a', noise(3)), (file) => file.subarray(0, 9000)), 422, /cut short/],
    ['a file just over the size limit', text(randomBytes(2 ** 20 + 1)), 413, /1 MB .*MAX_AUDIO_MB/],
    ['a file far over the size limit', text(randomBytes(8 * 2 ** 20)), 413, /1 MB .*MAX_AUDIO_MB/],
    ['a file over the length limit', () => makeFile('a.flac', '-f lavfi -i anullsrc=d=90'), 413, /MAX_AUDIO_MINUTES/],
  ])('refuses %s, says why, and keeps nothing', async (_kind, make, status, cause) => {
    const reply = await api.upload(routine, await make());
    expect(reply.body).toMatchObject({ status, detail: expect.stringMatching(cause) });
    expect(reply.type).toBe('application/problem+json');
    await expectNothingLeft();
  });

  it.each([
    [
      'a small file that hides its great length',
      () => makeFile('a.mka', '-f lavfi -i anullsrc=d=1800:r=8000 -c:a flac -live 1'),
      /MAX_AUDIO_MINUTES/,
    ],
    [
      'a header with no sound behind it',
      () => altered(noiseFile(1), (file) => file.subarray(0, file.indexOf('data') + 8)),
      /No sound could be read/,
    ],
  ])('fails %s on decoding, and keeps only the reason', async (_kind, make, cause) => {
    const track = await api.addTrack(routine, await make());
    expect(track).toMatchObject({
      status: 'failed',
      canRetry: false,
      error: { message: expect.stringMatching(cause) },
    });
    expect(service.storedFiles()).toEqual([]);
    await api.send('post', `/tracks/${track.id}/retry`).expect(409);
    await api.delete(`/tracks/${track.id}`);
    await expectNothingLeft();
  });

  it('refuses a body that is not a file in the field "file"', async () => {
    const path = `/routines/${routine.id}/tracks`;
    for (const reply of [
      await api.send('post', path, {}),
      await api.send('post', path).attach('song', await noiseFile(1)),
    ]) {
      expect(reply.body).toMatchObject({ status: 400, detail: expect.stringContaining('field named "file"') });
    }
    await expectNothingLeft();
  });

  it('turns a visitor away before the file has been sent', async () => {
    const { upload, reply } = openUpload(service, clientFor(service, 'nobody'), routine);
    expect(await reply).toMatchObject({ status: 401 });
    upload.destroy();
    await expectNothingLeft();
  });

  it('streams to disk, and clears up when the connection drops', async () => {
    const { upload } = openUpload(service, api, routine);
    upload.write(await readFile(await noiseFile(1)));
    await expect.poll(() => service.storedFiles()).toEqual([expect.stringMatching(/^drafts\//)]);
    upload.destroy();
    await expect.poll(() => service.storedFiles()).toEqual([]);
    await expectNothingLeft();
  });

  it('does not take a body that ends early for a whole song', async () => {
    const { upload, reply } = openUpload(service, api, routine);
    upload.end(await readFile(await noiseFile(1)));
    expect(await reply).toMatchObject({ status: 400, detail: expect.stringContaining('did not arrive whole') });
    await expectNothingLeft();
  });

  it('stops an upload of unknown length at the limit, without waiting for its end', async () => {
    const { upload, reply } = openUpload(service, api, routine);
    upload.write(await readFile(await noiseFile(8)));
    expect(await reply).toMatchObject({ status: 413, code: 'too-large' });
    upload.destroy();
    await expectNothingLeft();
  });
});

it('takes a file whose header overstates its length', async () => {
  withSettings(service, { MAX_AUDIO_MINUTES: '0.1' });
  const api = await signUp(service);
  const cutShort = await altered(makeFile('a.mp3', noise(20)), (file) => file.subarray(0, 25_000));
  expect(await api.addTrack(await api.newRoutine(), cutShort)).toMatchObject({ status: 'ready' });
});

it('holds a troupe to its quota, also when uploads end together', async () => {
  withSettings(service, { TROUPE_QUOTA_MB: '0.5' });
  const originals = () => service.storedFiles().filter((key) => key.startsWith('originals')).length;
  const before = originals();
  const api = await signUp(service);
  const [routine, file] = [await api.newRoutine(), await noiseFile(1)];
  const replies = await Promise.all([1, 2, 3, 4].map(() => api.upload(routine, file)));
  expect(replies.map((reply) => reply.status).sort()).toEqual([201, 201, 413, 413]);
  expect(replies.find((reply) => !reply.ok).body.detail).toContain('TROUPE_QUOTA_MB');
  expect(originals() - before).toBe(2);
});

it('limits uploads for each person, not for each address', async () => {
  const service = await ownService({ UPLOADS_PER_MINUTE: '1' });
  const file = await noiseFile(1);
  for (const api of [await signUp(service), await signUp(service)]) {
    const routine = await api.newRoutine();
    await api.upload(routine, file).expect(201);
    expect((await api.upload(routine, file).expect(429)).body.detail).toContain('UPLOADS_PER_MINUTE');
  }
});
