import { readFile } from 'node:fs/promises';
import { SLICE_SECONDS, sliceFileRange } from '@runthrough/shared';
import { PNG } from 'pngjs';
import supertest from 'supertest';
import { beforeAll, describe, expect, it } from 'vitest';
import { clientFor, signUp } from '../support/client.ts';
import { decode, lagOf, makeFile, noise, RATE } from '../support/media.ts';
import { sharedService } from '../support/service.ts';

const service = sharedService();
const TITLE = 'Gala "<b>" $& 回転';
let coach;
let routine;
let source;
let verse;
let hidden;

// With its lead-in and run-out, the verse reaches from 19.75 to 37.25.
beforeAll(async () => {
  coach = await signUp(service, { name: 'SECRET name' });
  routine = await coach.newRoutine(TITLE);
  const song = await makeFile('SECRET file.wav', noise(60, { rate: 48_000 }));
  source = await decode(song);
  const track = await coach.addTrack(routine, await readFile(song), 'SECRET file.wav');
  hidden = await coach.addPart(track, { title: 'SECRET part', startSeconds: 0, endSeconds: 2 });
  verse = await coach.addPart(track, { title: 'Verse', startSeconds: 30, endSeconds: 32 });
  const makeType = (name) =>
    coach.post(`/troupes/${routine.troupeId}/move-types`, { name, abbreviation: 'T', color: 'sky' });
  await coach.post(`/parts/${verse.id}/moves`, { title: 'Turn', atSeconds: 31, typeId: (await makeType('Spin')).id });
  await coach.post(`/parts/${hidden.id}/moves`, { title: 'SECRET move', typeId: (await makeType('SECRET type')).id });
  await coach.post(`/parts/${verse.id}/markers`, { title: 'SECRET marker', startSeconds: 5 });
  await coach.post(`/parts/${verse.id}/comments`, { text: 'SECRET comment' });
  await coach.post(`/parts/${verse.id}/assignments`, { userId: coach.user.id });
  await coach.patch(`/parts/${verse.id}/private-note`, { notes: 'SECRET note' });
});

async function publish(fields = {}) {
  const share = await coach.post(`/routines/${routine.id}/shares`, {
    title: 'SECRET label',
    partIds: [verse.id],
    ...fields,
  });
  const visitor = clientFor(service);
  return {
    share,
    visitor,
    path: `/shared/${share.token}`,
    page: () => supertest(service.origin).get(`/s/${share.token}`),
  };
}

const loudest = (samples, fromSeconds, toSeconds) =>
  samples
    .subarray(fromSeconds * RATE, toSeconds * RATE)
    .reduce((highest, sample) => Math.max(highest, Math.abs(sample)), 0);

describe('a link', () => {
  it('gives the chosen parts, and no word of anything else', async () => {
    const { share, visitor, path, page } = await publish({ allowsDownloads: true });
    const shared = await visitor.get(path);
    expect(share).toMatchObject({
      token: expect.stringMatching(/^[\da-f]{48}$/),
      url: `${service.origin}/s/${share.token}`,
    });
    expect(shared).toMatchObject({
      title: TITLE,
      parts: [{ title: 'Verse', moves: [{ title: 'Turn' }] }],
      moveTypes: [{ name: 'Spin' }],
    });
    const everything = [
      JSON.stringify(shared),
      await visitor.bytes(`${path}/export?format=csv`),
      (await page()).text,
    ].join();
    for (const secret of ['SECRET', '@example', routine.troupeId, hidden.id]) expect(everything).not.toContain(secret);
    await visitor.send('get', `${path}/parts/${hidden.id}/audio`).expect(404);
    await visitor.send('get', `${path}/export?format=zip`).expect(400);
    expect(await visitor.bytes(shared.parts[0].audioUrl)).toEqual(await coach.bytes(verse.audioUrl));
  });

  it('gives no music beyond their lead-in and run-out, by any road', async () => {
    const { visitor, path } = await publish();
    const [{ slicesUrl, stretchedUrl, peaksUrl }] = (await visitor.get(path)).tracks;
    const heard = async (url) => decode(await visitor.bytes(url));
    const [first, second, slowed] = await Promise.all(
      [`${slicesUrl}/0`, `${slicesUrl}/1`, `${stretchedUrl}?speedPercent=50&startSeconds=35&endSeconds=40`].map(heard),
    );
    const secondStart = sliceFileRange(1).startSeconds;
    expect(loudest(first, 0, 19.7)).toBeLessThan(0.001);
    expect(loudest(second, 37.3 - secondStart, SLICE_SECONDS)).toBeLessThan(0.001);
    expect(loudest(slowed, 5, 10)).toBeLessThan(0.001);
    expect(loudest(slowed, 0, 4)).toBeGreaterThan(0.1);
    expect([lagOf(source, 20, first, 20), lagOf(source, 37, second, 37 - secondStart)]).toEqual([0, 0]);
    await visitor.send('get', `${slicesUrl}/2`).expect(404);
    await visitor.send('get', `${stretchedUrl}?speedPercent=100&startSeconds=0&endSeconds=19`).expect(404);

    const peaks = await visitor.bytes(peaksUrl);
    const secondsAt = (byte) => ((byte / 2) * 256) / 48_000;
    const points = peaks.subarray(24);
    expect([secondsAt(points.findIndex(Boolean)), secondsAt(points.length)]).toEqual([
      expect.closeTo(19.75, 1),
      expect.closeTo(37.25, 1),
    ]);
    expect(peaks.readUInt32LE(16)).toBe(points.length / 2);
  });

  it('to a whole routine takes in every part', async () => {
    const { visitor, path } = await publish({ partIds: undefined });
    expect((await visitor.get(path)).parts).toHaveLength(2);
  });

  it.each([
    ['revoked', (share) => coach.delete(`/shares/${share.id}`)],
    ['expired', ({ id }) => service.db.share.update({ where: { id }, data: { expiresAt: new Date() } })],
    [
      'in the trash',
      () => coach.delete(`/routines/${routine.id}`).then(() => () => coach.post(`/routines/${routine.id}/restore`)),
    ],
  ])('stops giving media that was just fetched, once it is %s', async (_, end) => {
    const { share, visitor, path, page } = await publish({ expiresAt: new Date(Date.now() + 3_600_000).toISOString() });
    const { audioUrl } = (await visitor.get(path)).parts[0];
    const { headers } = await visitor.send('get', audioUrl).expect(200).expect('cache-control', 'private, no-cache');
    const undo = await end(share);
    await visitor.send('get', audioUrl).set('if-none-match', headers.etag).expect(404);
    expect((await page().expect(404)).text).not.toContain('og:title');
    if (typeof undo === 'function') await undo();
  });

  it('with a password shows nothing without it, and opens no other link', async () => {
    const [{ visitor, path, page, share }, other] = [
      await publish({ password: 'plié' }),
      await publish({ password: 'plié' }),
    ];
    const audioUrl = `${path}/parts/${verse.id}/audio`;
    for (const url of [path, audioUrl])
      expect((await visitor.send('get', url).expect(401)).body.code).toBe('password-needed');
    expect((await page().expect(200)).text).not.toContain('Gala');
    await supertest(service.origin).get(`/s/${share.token}/preview.png`).expect(404);
    await visitor.send('post', `${path}/unlock`, { password: 'plie' }).expect(401);

    // As a Mac types it.
    const [cookie] = (await visitor.send('post', `${path}/unlock`, { password: 'plie\u0301' }).expect(204)).headers[
      'set-cookie'
    ];
    expect(cookie).toContain(`Path=/api/v1${path}; HttpOnly`);
    await visitor.send('get', audioUrl).set('cookie', cookie).expect(200);
    await visitor.send('get', other.path).set('cookie', cookie).expect(401);

    await service.db.attempts.updateMany({ data: { count: 120 } });
    await visitor.send('post', `${path}/unlock`, { password: 'plié' }).expect(429);
  });

  it('has a preview, and keeps its address out of referrers', async () => {
    const { share, page } = await publish();
    const { text } = await page().expect(200).expect('referrer-policy', 'no-referrer');
    expect(text).toContain('<meta property="og:title" content="Gala &#34;&#60;b&#62;&#34; $&#38; 回転">');
    expect(text).toContain(`<meta property="og:image" content="${share.url}/preview.png">`);
    const { width, height, data } = PNG.sync.read((await supertest(share.url).get('/preview.png').expect(200)).body);
    expect([width, height]).toEqual([1200, 630]);
    expect(new Set(data.subarray(315 * 4800, 316 * 4800)).size).toBeGreaterThan(4);
  });
});

describe('downloads', () => {
  it('are refused unless the link allows them', async () => {
    const { visitor, path } = await publish();
    expect((await visitor.get(path)).parts[0].downloadUrl).toBeNull();
    for (const url of [`${path}/parts/${verse.id}/download`, `${path}/export`])
      await visitor.send('get', url).expect(403);
    await (await signUp(service)).send('post', `${path}/copy`).expect(403);
  });

  it('let a signed-in visitor copy just what was published, still in time with its music', async () => {
    const { path } = await publish({ allowsDownloads: true });
    const fan = await signUp(service);
    const { id, parts } = await fan.post(`${path}/copy`);
    const part = await fan.settled(`/parts/${parts[0].id}`);
    const copy = await fan.get(`/routines/${id}`);
    expect(JSON.stringify(copy)).not.toContain('SECRET');
    expect(copy).toMatchObject({
      title: TITLE,
      tracks: [{ durationSeconds: expect.closeTo(17.5, 1) }],
      moveTypes: [{ name: 'Spin' }],
    });
    expect(part.moves[0].atSeconds - part.startSeconds).toBeCloseTo(1);
    expect(lagOf(source, 30.5, await decode(await fan.bytes(part.downloadUrl)), 0.5)).toBe(0);
  });
});
