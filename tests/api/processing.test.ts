import { randomUUID } from 'node:crypto';
import { rm, utimes, writeFile } from 'node:fs/promises';
import { isDiskFull, runTool } from '@runthrough/server';
import { cleanUp, recover, trimCache } from '@runthrough/worker';
import { afterEach, expect, it } from 'vitest';
import { followEvents, signUp } from '../support/client.ts';
import { CUTTING, ENCODING, gatedFfmpeg } from '../support/gated-ffmpeg.ts';
import { ffmpegPath, noiseFile } from '../support/media.ts';
import { freshService, ownService } from '../support/service.ts';

const DAY_MS = 24 * 3_600_000;

const ffmpeg = gatedFfmpeg(ENCODING);
const shared = freshService({ ...ffmpeg.settings, CACHE_MB: '0.5' });
afterEach(ffmpeg.open);

async function setUp(service = shared) {
  const api = await signUp(service);
  return { service, api, routine: await api.newRoutine(), file: await noiseFile(3) };
}

const filesOf = (service, { id }) => service.storedFiles().filter((key) => key.includes(id));

/** Uploads with encoding held back, and waits for the waveform. */
async function uploadUntilWaveform(api, routine, file) {
  const { id } = (await api.upload(routine, file)).body;
  await expect.poll(async () => (await api.get(`/tracks/${id}`)).peaksUrl).not.toBeNull();
  return api.get(`/tracks/${id}`);
}

it('shows the waveform and takes parts while the song is still converting, and pushes progress', async () => {
  const { service, api, routine, file } = await setUp();
  const stream = await followEvents(service, api, routine);
  ffmpeg.hold();

  const { id } = (await api.upload(routine, file).query({ uploadId: 'mine' })).body;
  await expect
    .poll(() => api.get(`/tracks/${id}`))
    .toMatchObject({ status: 'processing', durationSeconds: 3, audioUrl: null });
  const peaks = await api.bytes((await api.get(`/tracks/${id}`)).peaksUrl);
  expect(peaks).toHaveLength(24 + 4 * Math.ceil((3 * 44_100) / 256));
  const part = await api.post(`/routines/${routine.id}/parts`, { trackId: id });
  expect(part).toMatchObject({ status: 'processing', audioUrl: null, endSeconds: 3 });

  ffmpeg.open();
  expect(await api.settled(`/parts/${part.id}`)).toMatchObject({ status: 'ready' });
  await expect.poll(() => stream.events.at(-1)).toEqual({ type: 'changed' });
  const progress = stream.events.filter(({ type }) => type !== 'changed');
  expect([...new Set(progress.map((event) => event.stage ?? event.uploadId))]).toEqual(['mine', 'waveform', 'audio']);
  expect(progress.every((event) => event.receivedBytes > 0 || (event.fraction > 0 && event.fraction <= 1))).toBe(true);
});

it('does not keep a waveform or a part waiting behind conversions', async () => {
  const { api, routine, file } = await setUp();
  const ready = await api.addTrack(routine, file);
  ffmpeg.hold();
  for (const _ of [1, 2, 3, 4, 5]) await uploadUntilWaveform(api, routine, file);
  expect(await api.addPart(ready)).toMatchObject({ status: 'ready' });
});

it('says why a track failed, and makes it and its parts on a retry', async () => {
  const { api, routine, file } = await setUp();
  ffmpeg.hold();
  const track = await uploadUntilWaveform(api, routine, file);
  const part = await api.post(`/routines/${routine.id}/parts`, { trackId: track.id });
  ffmpeg.fail('No space left on device');

  const error = { message: expect.stringContaining('run out of disk space') };
  expect(await api.settled(`/tracks/${track.id}`)).toMatchObject({ status: 'failed', canRetry: true, error });
  expect(await api.settled(`/parts/${part.id}`)).toMatchObject({ status: 'failed', error });

  ffmpeg.open();
  await api.post(`/tracks/${track.id}/retry`);
  expect(await api.settled(`/parts/${part.id}`)).toMatchObject({ status: 'ready', error: null });
});

it.runIf(process.platform === 'linux')(
  'takes no file that ffmpeg could not finish, whatever it exits with',
  async () => {
    const args = ['-f', 'lavfi', '-i', 'sine=d=0.1', '-f', 'wav', '-y', '/dev/full'];
    const error = await runTool({ tool: ffmpegPath, args, timeoutSeconds: 60 }).catch((thrown) => thrown);
    expect(isDiskFull(error)).toBe(true);
  },
);

it('removes a failed track with its files', async () => {
  const { service, api, routine, file } = await setUp();
  ffmpeg.fail();
  const track = await api.addTrack(routine, file);
  expect(track.status).toBe('failed');
  expect(filesOf(service, track)).not.toEqual([]);
  await api.delete(`/tracks/${track.id}`);
  expect(filesOf(service, track)).toEqual([]);
});

it('retries a failed part', async () => {
  const { api, routine, file } = await setUp();
  ffmpeg.fail('Cannot allocate memory', CUTTING);
  const part = await api.addPart(await api.addTrack(routine, file));
  expect(part).toMatchObject({ status: 'failed', audioUrl: null });
  ffmpeg.open();
  await api.post(`/parts/${part.id}/retry`);
  expect(await api.settled(`/parts/${part.id}`)).toMatchObject({ status: 'ready' });
});

it('leaves nothing of a track that is removed while it converts', async () => {
  const { service, api, routine, file } = await setUp();
  ffmpeg.hold();
  const track = await uploadUntilWaveform(api, routine, file);
  await api.delete(`/tracks/${track.id}`);
  ffmpeg.open();
  await expect.poll(() => service.queue.countUnfinished()).toBe(0);
  expect(filesOf(service, track)).toEqual([]);
});

it('finishes at the next start what a stop cut short, even if the queue is lost', async () => {
  const { service, api, routine, file } = await setUp(await ownService(ffmpeg.settings));
  ffmpeg.hold();
  const track = await uploadUntilWaveform(api, routine, file);
  await service.stop();
  await service.db.$executeRaw`DROP SCHEMA bullmq CASCADE`.finally(() => service.db.$disconnect());

  ffmpeg.open();
  await service.start();
  expect(await api.settled(`/tracks/${track.id}`)).toMatchObject({ status: 'ready' });
});

it('makes vanished files again from the original', async () => {
  const { service, api, routine, file } = await setUp();
  const track = await api.addTrack(routine, file);
  const part = await api.addPart(track);
  const clip = await api.bytes(part.audioUrl);
  await rm(service.files.pathOf('derived'), { recursive: true });

  await api.send('get', part.audioUrl).expect(409);
  expect(await api.settled(`/parts/${part.id}`)).toMatchObject({ status: 'ready' });
  expect((await api.bytes(part.audioUrl)).equals(clip)).toBe(true);
  await api.send('get', track.peaksUrl).expect(200);
});

it('empties the trash after 30 days, with its files', async () => {
  const { service, api, routine, file } = await setUp(await ownService());
  const kept = await api.addPart(await api.addTrack(routine, file));
  const keptFiles = service.storedFiles();
  const trashed = (await api.post(`/routines/${routine.id}/duplicate`)).parts[0];
  await api.delete(`/routines/${trashed.routineId}`);

  await cleanUp(service, new Date(Date.now() + 29 * DAY_MS));
  expect(service.storedFiles()).toHaveLength(2 * keptFiles.length);
  await cleanUp(service, new Date(Date.now() + 31 * DAY_MS));
  expect(service.storedFiles()).toEqual(keptFiles);
  await api.send('post', `/routines/${trashed.routineId}/restore`).expect(404);
  await api.send('get', kept.audioUrl).expect(200);
});

it('removes the drafts and the rowless originals of a process that has died, and not those of one that lives', async () => {
  const { db, files } = shared;
  const [dead, alive] = [randomUUID(), randomUUID()];
  for (const [id, seconds] of [
    [dead, -31],
    [alive, 20],
  ]) {
    const time = new Date(Date.now() + seconds * 1000);
    for (const key of [`originals/${id}`, `drafts/${id}/file`]) await files.write(key, (path) => writeFile(path, ''));
    await utimes(files.pathOf(`drafts/${id}`), time, time);
    await db.leftover.create({ data: { kind: 'Track', id, claimedUntil: time } });
  }
  await recover(shared);
  expect([filesOf(shared, { id: dead }), filesOf(shared, { id: alive }).length]).toEqual([[], 2]);
});

it('keeps the cache within its limit by dropping the oldest files', async () => {
  const { service, api, routine } = await setUp();
  const track = await api.addTrack(routine, await noiseFile(30));
  for (const index of [0, 1]) await api.bytes(`${track.slicesUrl}/${index}`);
  await trimCache(service);
  expect(service.storedFiles().filter((key) => key.startsWith('cache'))).toEqual([`cache/${track.id}/slice-1.m4a`]);
  await api.send('get', `${track.slicesUrl}/0`).expect(200);
});

it('keeps events flowing after the database drops its connections, and ends them with the routine', async () => {
  const { service, api, routine } = await setUp();
  const stream = await followEvents(service, api, routine);
  await service.db.$executeRaw`
    SELECT pg_terminate_backend(pid) FROM pg_stat_activity
    WHERE datname = current_database() AND query = 'LISTEN routine_events'`;
  // One more each for the routine, its troupe and the user.
  await expect.poll(() => stream.events).toHaveLength(4);

  await api.delete(`/routines/${routine.id}`);
  await expect.poll(() => stream.hasEnded).toBe(true);
  expect(stream.events).toHaveLength(4);
});

it('converts a track once, not twice, after a restart', async () => {
  const { service, api, routine, file } = await setUp(await ownService(ffmpeg.settings));
  ffmpeg.hold();
  await uploadUntilWaveform(api, routine, file);
  await expect.poll(() => service.queue.countUnfinished()).toBe(1);
  await service.stop();
  await service.start();
  await recover(service);
  expect(await service.queue.countUnfinished()).toBe(1);
});
