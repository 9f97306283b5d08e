import { createHash } from 'node:crypto';
import { readFile, utimes } from 'node:fs/promises';
import { request } from 'node:http';
import { fileKeys } from '@runthrough/server';
import { beforeAll, expect, it } from 'vitest';
import { cleanUp } from '../../apps/worker/src/upkeep/clean-up.ts';
import { signUp } from '../support/client.ts';
import { launchService } from '../support/launch-service.ts';
import { makeFile, noise, noiseFile } from '../support/media.ts';
import { freshService, ownService } from '../support/service.ts';
import { tusClient } from '../support/tus.ts';
import { PLAIN_H264, quarters } from '../support/videos.ts';

const shared = freshService({ MAX_VIDEO_MB: '2', TROUPE_QUOTA_MB: '1' });

async function withPart(service) {
  const api = await signUp(service);
  const part = await api.addPart(await api.addTrack(await api.newRoutine(), await noiseFile(1)));
  return { api, part, tus: tusClient(service, api) };
}

let coach;
beforeAll(async () => {
  coach = await withPart(shared);
});

it('goes on after a dropped connection and a restart, and stores the very same file', async () => {
  const first = await ownService();
  const { api, part, tus } = await withPart(first);
  const bytes = await readFile(await makeFile('take.mp4', quarters(3), noise(3), PLAIN_H264));
  const id = await tus.begin(bytes.length, { partId: part.id, filename: 'Été "1".mp4' });
  await tus.send(id, 0, bytes.subarray(0, 5000));

  const dropped = request(`${first.origin}/api/v1/uploads/${id}`, {
    method: 'PATCH',
    headers: tus.chunkHeaders(5000),
  }).on('error', () => undefined);
  dropped.write(bytes.subarray(5000, 12_000));
  await expect
    .poll(async () => (await first.files.list('uploads')).find(({ name }) => name === id).sizeBytes)
    .toBe(12_000);
  dropped.destroy();
  const attach = () => api.send('post', `/parts/${part.id}/videos?resumableId=${id}`);
  expect((await attach()).body.code).toBe('not-ready');

  await first.stop();
  const second = await launchService(first.env);
  try {
    expect(await tus.offsetOf(id)).toBe(12_000);
    expect((await tus.send(id, 5000, bytes.subarray(5000))).status).toBe(409);
    await tus.send(id, 12_000, bytes.subarray(12_000));
    const { body: video } = await attach();
    expect(await api.settled(`/videos/${video.id}`)).toMatchObject({
      status: 'ready',
      title: 'Été "1"',
      sizeBytes: bytes.length,
    });
    expect((await second.db.video.findFirst()).sha256).toBe(createHash('sha256').update(bytes).digest('hex'));
    expect(await second.files.list('uploads')).toEqual([]);
  } finally {
    await second.stop();
  }
});

it('takes a song the same way, from its uploader alone', async () => {
  const { api, part, tus } = coach;
  const bytes = await readFile(await noiseFile(2));
  const id = await tus.begin(bytes.length, { routineId: part.routineId, filename: 'Long mix.wav' });
  const stranger = await signUp(shared);
  expect((await tusClient(shared, stranger).send(id, 0, bytes)).status).toBe(404);
  await tus.send(id, 0, bytes);
  const track = await api.post(`/routines/${part.routineId}/tracks?resumableId=${id}`);
  expect(await api.settled(`/tracks/${track.id}`)).toMatchObject({ title: 'Long mix', durationSeconds: 2 });
});

it.each([
  [3_000_000, true, 'MAX_VIDEO_MB'],
  [1_500_000, true, 'TROUPE_QUOTA_MB'],
  [1000, false, 'a partId, a routineId or'],
])('refuses %i bytes before any is sent', async (sizeBytes, isForPart, words) => {
  await expect(coach.tus.begin(sizeBytes, isForPart ? { partId: coach.part.id } : { filename: 'a' })).rejects.toThrow(
    words,
  );
});

it('drops an upload that is given up, is no video, or has been left for two days, but not one that is still growing', async () => {
  const { api, part, tus } = coach;
  const [givenUp, junk, left, growing] = await Promise.all([1, 2, 3, 4].map(() => tus.begin(4, { partId: part.id })));
  await api.delete(`/uploads/${givenUp}`);
  await tus.send(junk, 0, Buffer.from('junk'));
  expect((await api.send('post', `/parts/${part.id}/videos?resumableId=${junk}`)).status).toBe(422);

  const later = new Date(Date.now() + 49 * 3_600_000);
  await utimes(shared.files.pathOf(fileKeys.upload(growing)), later, later);
  await cleanUp(shared, later);
  expect((await shared.files.list('uploads')).map(({ name }) => name).sort()).toEqual([growing, `${growing}.json`]);
  expect(await tus.offsetOf(left)).toBeNull();
});
