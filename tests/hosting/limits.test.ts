// Each default limit, just over the line, on a server that must stay within a cap on memory and time.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { freePort } from '../../apps/cli/src/database/embedded-postgres.ts';
import { clientFor, newAccountFields } from '../support/client.ts';
import { makeFile, noiseFile, saveFile } from '../support/media.ts';
import { familyOf, RUNTHROUGH, startProcess } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';
import { tusClient } from '../support/tus.ts';

const MEGABYTE = 2 ** 20;
const HEAP_CAP_MEGABYTES = 256;
/** For the server with all its ffmpeg processes. */
const MEMORY_CAP_MEGABYTES = 900;
const TIME_CAP = { timeout: 180_000 };

const service = {};
let server;
let api;
let part;
let peakMegabytes = 0;

beforeAll(async () => {
  const [PORT, DATA_DIR] = [String(await freePort()), scratchFolder()];
  const NODE_OPTIONS = `--max-old-space-size=${HEAP_CAP_MEGABYTES}`;
  server = startProcess([...RUNTHROUGH, 'serve'], { HOST: '127.0.0.1', SIGNUP: 'open', PORT, DATA_DIR, NODE_OPTIONS });
  Object.assign(service, { origin: `http://127.0.0.1:${PORT}`, DATA_DIR });
  await server.says('Runthrough is ready');
  api = clientFor(service, (await clientFor(service).post('/api/auth/sign-up/email', newAccountFields())).token);
  part = await api.addPart(await api.addTrack(await api.newRoutine(), await noiseFile(3)));
  const watch = setInterval(() => {
    const family = familyOf(server.pid).filter(({ name }) => name !== 'postgres');
    peakMegabytes = Math.max(
      peakMegabytes,
      family.reduce((sum, { megabytes }) => sum + megabytes, 0),
    );
    if (peakMegabytes > MEMORY_CAP_MEGABYTES) server.signal('SIGKILL');
  }, 250);
  return () => clearInterval(watch);
});
afterEach(() => api.send('get', '/health').expect(200));
afterAll(async () => {
  console.log(`The server's memory peaked at ${Math.round(peakMegabytes)} MB.`);
  await server.signal();
});

const detailOf = async (reply) => (await reply).body.detail;

/** Sends zeros as a multipart file, until the server answers. It announces their number, or only goes on and on. */
function sendZeros(path, bytes, isAnnounced) {
  const head = '--b\r\ncontent-disposition: form-data; name="file"; filename="big"\r\n\r\n';
  const tail = '\r\n--b--\r\n';
  const length = isAnnounced && { 'content-length': head.length + bytes + tail.length };
  const headers = {
    authorization: `Bearer ${api.token}`,
    'content-type': 'multipart/form-data; boundary=b',
    ...length,
  };
  const upload = request(`${service.origin}/api/v1${path}`, { method: 'POST', headers });
  let sentBytes = 0;
  function send() {
    while (sentBytes < bytes) {
      const chunk = Buffer.alloc(Math.min(MEGABYTE, bytes - sentBytes));
      sentBytes += chunk.length;
      if (!upload.write(chunk)) return;
    }
    upload.end(tail);
  }
  upload.on('drain', send).write(head);
  send();
  return new Promise((resolve, reject) => {
    upload.on('error', reject).on('response', async (reply) => {
      resolve({ ...(await json(reply)), sentBytes });
      upload.destroy();
    });
  });
}

describe('one step over the line is refused, by the name of its setting', TIME_CAP, () => {
  it.each([
    ['MAX_AUDIO_MB', 1024, () => [`/routines/${part.routineId}/tracks`, { routineId: part.routineId }]],
    ['MAX_VIDEO_MB', 4096, () => [`/parts/${part.id}/videos`, { partId: part.id }]],
  ])('%s', async (setting, megabytes, targetOf) => {
    const [[path, purpose], limit, tus] = [targetOf(), megabytes * MEGABYTE, tusClient(service, api)];
    await tus.begin(limit, purpose);
    await expect(tus.begin(limit + 1, purpose)).rejects.toThrow(setting);
    const early = await sendZeros(path, limit + 20_000, true);
    expect([early.detail, early.sentBytes < 100 * MEGABYTE]).toEqual([expect.stringContaining(setting), true]);
    expect((await sendZeros(path, limit + 1, false)).detail).toContain(setting);
    const drafts = readdirSync(join(service.DATA_DIR, 'files', 'drafts'), { recursive: true, withFileTypes: true });
    expect(drafts.filter((entry) => entry.isFile())).toEqual([]);
  });

  it('MAX_AUDIO_MINUTES, also for a small file that hides two days of sound', async () => {
    const silence = (seconds) =>
      makeFile('long.flac', `-f lavfi -i anullsrc=r=1000:cl=mono:n=60000 -t ${seconds} -frame_size 60000`);
    const routine = await api.newRoutine();
    const outcomeOf = async (file) => {
      const { body } = await api.upload(routine, file);
      return body.detail ?? (await api.settled(`/tracks/${body.id}`)).error?.message;
    };
    expect(await outcomeOf(await silence(3 * 3600 + 1))).toContain('MAX_AUDIO_MINUTES');

    // Its header is made to say that it holds 5,000 samples.
    const liar = readFileSync(await silence(48 * 3600));
    liar.writeUInt32BE(5000, 22);
    expect(liar.length).toBeLessThan(100_000);
    expect(await outcomeOf(await saveFile('short.flac', liar))).toContain('MAX_AUDIO_MINUTES');
  });

  it('MAX_VIDEO_MINUTES', async () => {
    const file = await makeFile('long.mp4', '-f lavfi -i color=s=32x32:r=1 -t 1803 -pix_fmt yuv420p -preset ultrafast');
    const { body } = await api.send('post', `/parts/${part.id}/videos`).attach('file', file);
    expect(body.detail ?? (await api.settled(`/videos/${body.id}`)).error?.message).toContain('MAX_VIDEO_MINUTES');
  });

  it('MAX_NOTE_CHARACTERS and MAX_MOVES_PER_PART', async () => {
    const path = `/parts/${part.id}/moves`;
    await api.post(path, { title: 'Long', notes: '回'.repeat(20_000) });
    expect(await detailOf(api.send('post', path, { title: 'Longer', notes: '回'.repeat(20_001) }))).toContain(
      'MAX_NOTE_CHARACTERS',
    );
    await api.post(`${path}/batch`, { moves: Array(999).fill({ title: 'Step' }) });
    expect(await detailOf(api.send('post', path, { title: 'One more' }))).toContain('MAX_MOVES_PER_PART');
  });

  it('MAX_FOLDER_DEPTH', async () => {
    const path = `/troupes/${(await api.get(`/routines/${part.routineId}`)).troupeId}/folders`;
    let parentId = null;
    for (let depth = 0; depth < 16; depth++) parentId = (await api.post(path, { title: 'Deeper', parentId })).id;
    expect(await detailOf(api.send('post', path, { title: 'Too deep', parentId }))).toContain('MAX_FOLDER_DEPTH');
  });

  it('SIGN_INS_PER_MINUTE and UPLOADS_PER_MINUTE', async () => {
    for (const [setting, limit, send] of [
      ['SIGN_INS_PER_MINUTE', 180, () => clientFor(service).send('post', '/api/auth/sign-in/email', {})],
      ['UPLOADS_PER_MINUTE', 600, () => api.send('post', `/routines/${part.routineId}/recordings`)],
    ]) {
      for (let count = 0; count < limit; count++) await send().expect(400);
      expect(await detailOf(send())).toContain(setting);
    }
  });

  it('TROUPE_QUOTA_MB', async () => {
    const file = await noiseFile(3);
    const megabytes = (2 * statSync(file).size - 1) / MEGABYTE;
    const [PORT, DATA_DIR] = [String(await freePort()), scratchFolder()];
    const small = startProcess([...RUNTHROUGH, 'serve'], {
      HOST: '127.0.0.1',
      SIGNUP: 'open',
      TROUPE_QUOTA_MB: String(megabytes),
      PORT,
      DATA_DIR,
    });
    onTestFinished(() => small.signal());
    await small.says('Runthrough is ready');
    const visitor = clientFor({ origin: `http://127.0.0.1:${PORT}` });
    const member = clientFor(
      { origin: `http://127.0.0.1:${PORT}` },
      (await visitor.post('/api/auth/sign-up/email', newAccountFields())).token,
    );
    const routine = await member.newRoutine();
    await member.upload(routine, file).expect(201);
    expect(await detailOf(member.upload(routine, file))).toContain('TROUPE_QUOTA_MB');
  });

  it('MAX_PARTS_PER_ROUTINE', async () => {
    const add = (index) =>
      api.send('post', `/routines/${part.routineId}/parts`, { trackId: part.trackId, startSeconds: index / 500 });
    for (let index = 1; index < 500; index++) await add(index).expect(201);
    expect(await detailOf(add(500))).toContain('MAX_PARTS_PER_ROUTINE');
  });
});
