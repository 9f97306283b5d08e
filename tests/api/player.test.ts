import { beforeAll, expect, it } from 'vitest';
import { signUp } from '../support/client.ts';
import { decode, makeFile, noise, probe, RATE } from '../support/media.ts';
import { sharedService } from '../support/service.ts';

const service = sharedService();
let coach;
let dancer;
let track;
let part;
beforeAll(async () => {
  [coach, dancer] = [await signUp(service), await signUp(service)];
  const routine = await coach.newRoutine();
  await service.db.routine.update({ where: { id: routine.id }, data: { isDraft: false } });
  await service.db.membership.create({ data: { userId: dancer.user.id, troupeId: routine.troupeId, role: 'dancer' } });
  track = await coach.addSong(routine, await makeFile('mono.wav', noise(30)));
  part = await coach.addPart(track, { startSeconds: 5, endSeconds: 15 });
});

const read = (client) => client.get(`/routines/${part.routineId}`);

it("remembers settings for each person and part, and changes nobody else's, nor the routine", async () => {
  const before = await read(coach);
  await dancer.put(`/parts/${part.id}/player-settings`, { speedPercent: 60, restSeconds: 5 });
  await dancer.put(`/parts/${part.id}/player-settings`, { speedPercent: 70 });
  await dancer.put(`/routines/${part.routineId}/player-settings`, { countdownSeconds: 10 });
  expect((await read(dancer)).player.settings).toMatchObject({
    [part.id]: { speedPercent: 70, restSeconds: 0, countdownSeconds: 0 },
    [part.routineId]: { speedPercent: 100, countdownSeconds: 10 },
  });
  expect(await read(coach)).toEqual(before);
});

it.each([
  [{ speedPercent: 24 }, 'The speedPercent must be from 25 to 200.'],
  [{ speedPercent: 80.5 }, 'The speedPercent must be a whole number.'],
  [{ countdownSeconds: 21 }, 'The countdownSeconds must be from 0 to 20.'],
  [
    { ramp: { startPercent: 50, targetPercent: 100, stepPercent: 0, passesPerStep: 1 } },
    'The ramp.stepPercent must be from 1 to 50.',
  ],
])('refuses the settings %j', async (settings, detail) => {
  expect((await dancer.send('put', `/parts/${part.id}/player-settings`, settings).expect(400)).body.detail).toBe(
    detail,
  );
});

it('keeps named loops for their owner alone, within their part', async () => {
  const path = `/parts/${part.id}/loops`;
  const loop = await dancer.post(path, { title: 'Turn', startSeconds: 13, endSeconds: 99 });
  await dancer.send('post', path, { title: 'Outside', startSeconds: 1, endSeconds: 4 }).expect(400);
  await dancer.patch(`/loops/${loop.id}`, { title: 'The turn' });
  expect((await read(dancer)).player.loops).toMatchObject([{ title: 'The turn', startSeconds: 13, endSeconds: 15 }]);
  expect((await read(coach)).player.loops).toEqual([]);
  await dancer.delete(`/loops/${loop.id}`);
  expect((await read(dancer)).player.loops).toEqual([]);
});

it('makes one slowed file for equal requests, of the right length and as loud as the song', async () => {
  const url = `${track.stretchedUrl}?speedPercent=50&startSeconds=4&endSeconds=8`;
  const [file, again] = await Promise.all([dancer.bytes(url), coach.bytes(url)]);
  expect(file.equals(again)).toBe(true);
  expect(service.storedFiles().filter((key) => key.startsWith('cache'))).toHaveLength(1);
  expect(Number((await probe(file)).format.duration)).toBeCloseTo(8, 0);

  const level = (sound) => Math.hypot(...sound.subarray(RATE, 3 * RATE));
  const left = await decode(
    await makeFile(
      'left.wav',
      ['-i', service.files.pathOf(service.storedFiles().find((key) => key.startsWith('cache')))],
      '-af pan=mono|c0=c0',
    ),
  );
  const song = (await decode(await coach.bytes(track.audioUrl))).subarray(4 * RATE);
  expect(Math.abs(20 * Math.log10(level(left) / level(song)))).toBeLessThan(2);
});

it.each([
  ['speedPercent=25&startSeconds=0&endSeconds=21', 400],
  ['speedPercent=50&startSeconds=8&endSeconds=8', 400],
  ['speedPercent=10&startSeconds=0&endSeconds=1', 400],
  ['speedPercent=50&startSeconds=30&endSeconds=31', 404],
])('refuses to stretch %s', async (query, status) => {
  await dancer.send('get', `${track.stretchedUrl}?${query}`).expect(status);
});
