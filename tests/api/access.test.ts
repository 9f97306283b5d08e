import { beforeAll, expect, it } from 'vitest';
import { clientFor, signUp } from '../support/client.ts';
import { noiseFile } from '../support/media.ts';
import { sharedService } from '../support/service.ts';

const service = sharedService();
const TYPE = { name: 'Turn', abbreviation: 'T', color: 'sky' };
let owner;
let ids;
let operations;

beforeAll(async () => {
  owner = await signUp(service);
  const routine = await owner.newRoutine();
  const track = await owner.addTrack(routine, await noiseFile(2));
  const part = await owner.addPart(track);
  const move = await owner.post(`/parts/${part.id}/moves`, { title: 'Turn' });
  const loop = await owner.post(`/parts/${part.id}/loops`, { title: 'Mine', startSeconds: 0, endSeconds: 1 });
  ids = {
    loops: loop.id,
    troupes: routine.troupeId,
    markers: (await owner.post(`/parts/${part.id}/markers`, { title: 'Hit', startSeconds: 1 })).id,
    folders: (await owner.post(`/troupes/${routine.troupeId}/folders`, { title: 'Shows' })).id,
    'move-types': (await owner.post(`/troupes/${routine.troupeId}/move-types`, TYPE)).id,
    devices: (await owner.get('/me/devices')).items[0].id,
    routines: routine.id,
    tracks: track.id,
    parts: part.id,
    moves: move.id,
  };

  // Taken from the OpenAPI document, so that a new route is tried without anyone remembering to list it.
  const { paths } = await owner.get('/api/docs/json');
  operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { security }]) => ({ method, path, isPublic: security?.length === 0 })),
  );
});

async function statusesFor(client, chosen) {
  const statuses = {};
  for (const { method, path } of chosen) {
    const url = path.replace(/([\w-]+)\/\{id\}/, (_, kind) => `${kind}/${ids[kind]}`).replace('{index}', '0');
    const range = { startSeconds: 0, endSeconds: 1 };
    const body = {
      ...{ title: 'Mine now', starterSet: 'dance', moves: [{ title: 'Leap' }], ...TYPE, ...range },
      ...{ trackId: ids.tracks, withTrackId: ids.tracks, partId: ids.parts, beforePartId: null, beforeMoveId: null },
    };
    if (path.endsWith('/parts')) body.beforePartId = undefined;
    statuses[`${method} ${path}`] = (
      await client
        .send(method, url, method === 'get' ? undefined : body)
        .query({ format: 'csv', speedPercent: 90, ...range })
    ).status;
  }
  return statuses;
}

const all = (chosen, status) => Object.fromEntries(chosen.map(({ method, path }) => [`${method} ${path}`, status]));
const withId = () => operations.filter(({ path }) => path.includes('{id}'));

it('needs sign-in on every route but a few', async () => {
  const open = operations.filter(({ isPublic }) => isPublic).map(({ path }) => path);
  expect(open).toEqual(['/api/auth/sign-up/email', '/api/auth/sign-in/email', '/api/v1/health', '/api/v1/server']);
  const guarded = operations.filter(({ path, isPublic }) => path.startsWith('/api/v1') && !isPublic);
  expect(await statusesFor(clientFor(service), guarded)).toEqual(all(guarded, 401));
});

it("answers a stranger as if another troupe's things did not exist", async () => {
  const stranger = await signUp(service);
  expect(withId().length).toBeGreaterThan(20);
  expect(await statusesFor(stranger, withId())).toEqual(all(withId(), 404));
  expect((await stranger.get('/routines')).items).toEqual([]);
});

it("does not take another troupe's ids in a body", async () => {
  const stranger = await signUp(service);
  const routine = await stranger.newRoutine();
  const track = await stranger.addTrack(routine, await noiseFile(1));
  const part = await stranger.addPart(track);
  const type = { id: ids['move-types'] };
  const folder = await stranger.post(`/troupes/${routine.troupeId}/folders`, { title: 'Mine' });
  const move = await stranger.post(`/parts/${part.id}/moves`, { title: 'x' });

  await stranger.send('post', '/routines', { title: 'x', troupeId: ids.troupes }).expect(404);
  for (const [method, path, body] of [
    ['post', '/routines', { title: 'x', folderId: ids.folders }],
    ['post', `/routines/import?folderId=${ids.folders}`],
    ['patch', `/routines/${routine.id}`, { folderId: ids.folders }],
    ['post', `/troupes/${routine.troupeId}/folders`, { title: 'x', parentId: ids.folders }],
    ['patch', `/folders/${folder.id}`, { parentId: ids.folders }],
    ['post', `/tracks/${track.id}/replace`, { withTrackId: ids.tracks }],
    ['post', `/routines/${routine.id}/parts`, { trackId: track.id, endSeconds: 0.5, splitFromPartId: ids.parts }],
    ['put', `/parts/${part.id}/position`, { beforePartId: ids.parts }],
    ['put', `/moves/${move.id}/position`, { partId: ids.parts, beforeMoveId: null }],
  ]) {
    expect((await stranger.send(method, path, body)).status, path).toBe(404);
  }
  await stranger.send('post', `/routines/${routine.id}/parts`, { trackId: ids.tracks }).expect(404);
  await stranger
    .send('post', `/routines/${routine.id}/parts`, { trackId: track.id, endSeconds: 0.5, beforePartId: ids.parts })
    .expect(404);
  await stranger.send('post', `/parts/${part.id}/moves`, { title: 'x', typeId: type.id }).expect(404);
  expect(await owner.post(`/parts/${ids.parts}/moves`, { title: 'x', typeId: type.id })).toMatchObject({
    typeId: type.id,
  });
});

it('lets a dancer read, listen and keep their own settings, but change nothing else', async () => {
  const dancer = await signUp(service);
  await service.db.membership.create({ data: { userId: dancer.user.id, troupeId: ids.troupes, role: 'dancer' } });
  const reads = withId().filter(({ method, path }) => method === 'get' && !/events|trash/.test(path));
  const personal = withId().filter(({ path }) => /player-settings|loops|visit|devices/.test(path));
  const changes = withId().filter((operation) => operation.method !== 'get' && !personal.includes(operation));
  expect(await statusesFor(dancer, personal)).toEqual({
    'put /api/v1/parts/{id}/player-settings': 200,
    'put /api/v1/routines/{id}/player-settings': 200,
    'post /api/v1/parts/{id}/loops': 201,
    'put /api/v1/routines/{id}/visit': 204,
    'delete /api/v1/me/devices/{id}': 404,
    'patch /api/v1/loops/{id}': 404,
    'delete /api/v1/loops/{id}': 404,
  });
  expect(await statusesFor(dancer, reads)).toEqual(all(reads, 200));
  expect(await statusesFor(dancer, changes)).toEqual(all(changes, 403));
  await dancer.send('get', `/routines/${ids.routines}/export`).expect(403);
  await dancer.send('get', `/troupes/${ids.troupes}/trash`).expect(403);
  expect((await dancer.get(`/routines/${ids.routines}`)).canEdit).toBe(false);
});
