import { describe, expect, it } from 'vitest';
import { cleanUp } from '../../apps/worker/src/upkeep/clean-up.ts';
import { signUp } from '../support/client.ts';
import { makeFile, noise, noiseFile } from '../support/media.ts';
import { sharedService } from '../support/service.ts';

const service = sharedService({ MAX_FOLDER_DEPTH: '3' });

async function newLibrary() {
  const api = await signUp(service);
  const troupe = `/troupes/${(await api.get('/me')).troupes[0].id}`;
  const titlesAt = async (path) => (await api.get(path)).items.map(({ title }) => title);
  return {
    api,
    troupe,
    titlesAt,
    folder: (title, parent) => api.post(`${troupe}/folders`, { title, parentId: parent?.id }),
    routineIn: (folder, title) => api.post('/routines', { title, folderId: folder.id }),
  };
}

async function partWithSong(api, title = 'Test routine') {
  return api.addPart(await api.addSong(await api.newRoutine(title), await noiseFile(2)), { title: 'Verse' });
}

const filesOf = (part) => service.storedFiles().filter((key) => key.includes(part.id) || key.includes(part.trackId));

describe('folders', () => {
  it('hold routines, which are listed by folder', async () => {
    const { api, troupe, titlesAt, folder, routineIn } = await newLibrary();
    const shows = await folder('Shows');
    await routineIn(shows, 'Finale');
    const loose = await api.newRoutine('Warm-up');
    expect(await titlesAt(`/routines?folderId=${shows.id}`)).toEqual(['Finale']);
    expect(await titlesAt('/routines?folderId=none')).toEqual(['Warm-up']);
    await api.patch(`/routines/${loose.id}`, { folderId: shows.id });
    expect((await api.get(`${troupe}/folders`)).items).toMatchObject([{ title: 'Shows', routineCount: 2 }]);
  });

  it('nest up to the limit, and never in a circle, even when moved at once', async () => {
    const { api, folder } = await newLibrary();
    const a = await folder('a');
    const c = await folder('c', await folder('b', a));
    const [x, y] = [await folder('x'), await folder('y')];
    const move = (moved, parent) => api.send('patch', `/folders/${moved.id}`, { parentId: parent.id });

    await expect(folder('d', c)).rejects.toThrow('MAX_FOLDER_DEPTH');
    expect((await move(a, x)).body.detail).toContain('MAX_FOLDER_DEPTH');
    expect((await move(a, c)).body.detail).toContain('inside itself');
    const crossing = await Promise.all([move(x, y), move(y, x)]);
    expect(crossing.map(({ status }) => status).sort()).toEqual([200, 400]);
  });

  it('go to the trash with all they hold, and come back without what was deleted before', async () => {
    const { api, troupe, titlesAt, folder, routineIn } = await newLibrary();
    const shows = await folder('Shows');
    const spring = await folder('Spring', shows);
    const [kept, dropped] = [await routineIn(spring, 'Kept'), await routineIn(spring, 'Dropped')];
    await api.delete(`/routines/${dropped.id}`);
    await api.delete(`/folders/${shows.id}`);
    await api.send('get', `/routines/${kept.id}`).expect(404);
    await expect(routineIn(spring, 'Late')).rejects.toThrow('404');
    expect(await titlesAt(`${troupe}/trash`)).toEqual(['Shows', 'Dropped']);

    await api.post(`/folders/${shows.id}/restore`);
    expect(await titlesAt(`/routines?folderId=${spring.id}`)).toEqual(['Kept']);
  });

  it('let what they held come back to the top while they are in the trash', async () => {
    const { api, folder, routineIn } = await newLibrary();
    const shows = await folder('Shows');
    const [spring, finale] = [await folder('Spring', shows), await routineIn(shows, 'Finale')];
    for (const path of [`/folders/${spring.id}`, `/routines/${finale.id}`, `/folders/${shows.id}`])
      await api.delete(path);
    expect((await api.post(`/folders/${spring.id}/restore`)).parentId).toBeNull();
    expect((await api.post(`/routines/${finale.id}/restore`)).folderId).toBeNull();
  });
});

describe('search', () => {
  it('finds routines, parts and moves by every word, whatever the case and the accents', async () => {
    const { api } = await newLibrary();
    const part = await partWithSong(api, 'Été indien');
    const add = (title, notes) => api.post(`/parts/${part.id}/moves`, { title, notes });
    await api.patch(`/parts/${part.id}`, { title: 'Jete\u0301 run' });
    await add('Grand JETÉ', 'Straße, ПОВОРОТ');
    await add('100% effort');
    await api.delete(`/moves/${(await add('Deleted jeté')).id}`);
    await api.patch(`/moves/${(await add('Old name')).id}`, { title: 'Chassé' });
    await (await signUp(service)).newRoutine('Somebody else’s été');

    const search = async (text, more = {}) =>
      (
        await api
          .send('get', '/search')
          .query({ text, ...more })
          .expect(200)
      ).body;
    const found = async (text) => (await search(text)).items.map((hit) => (hit.move ?? hit.part ?? hit.routine).title);
    expect(await found('ETE')).toEqual(['Été indien', 'Jete\u0301 run', 'Grand JETÉ']);
    expect(await found(' поворот  grand strasse ')).toEqual(['Grand JETÉ']);
    expect([await found('chasse'), await found('old')]).toEqual([['Chassé'], []]);
    expect([await found('%'), await found('_'), await found('\\'), await found(' ')]).toEqual([
      ['100% effort'],
      [],
      [],
      [],
    ]);

    const first = await search('ete', { limit: 2 });
    expect(await search('ete', { limit: 2, cursor: first.nextCursor })).toMatchObject({
      items: [{ routine: { id: part.routineId }, part: { id: part.id }, move: { title: 'Grand JETÉ' } }],
      nextCursor: null,
    });

    // Moves are first looked for in the latest routines alone.
    const { troupeId } = await api.get(`/routines/${part.routineId}`);
    await service.db.routine.createMany({ data: Array(60).fill({ troupeId, title: 'Newer', searchText: 'newer' }) });
    expect(await found('grand')).toEqual(['Grand JETÉ']);
  });
});

it('draws thumbnails from the music of the parts, in their order and colours', async () => {
  const { api } = await newLibrary();
  const song = await makeFile('fade.wav', noise(8), ['-af', "volume=0:enable='gte(t,4)'"]);
  const track = await api.addSong(await api.newRoutine(), song);
  const thumbnail = async () => (await api.get('/routines')).items[0].thumbnail;
  expect(await thumbnail()).toMatchObject([{ color: null }]);

  const silent = await api.addPart(track, { startSeconds: 5, endSeconds: 8 });
  const loud = await api.addPart(track, { startSeconds: 1, endSeconds: 2 });
  const [first, second] = await thumbnail();
  expect(first).toEqual({ color: silent.color, levels: Array(3 * second.levels.length).fill(0) });
  expect(second.color).toBe(loud.color);
  expect(Math.min(...second.levels)).toBeGreaterThan(10);
});

it('remembers where each person left off', async () => {
  const { api } = await newLibrary();
  const [part, other] = [await partWithSong(api, 'Finale'), await api.newRoutine('Warm-up')];
  const recent = async () => (await api.get('/me/recent')).items.map((item) => [item.routine.title, item.part?.title]);
  await api.put(`/routines/${part.routineId}/visit`, { partId: part.id });
  await api.put(`/routines/${other.id}/visit`, {});
  await api.put(`/routines/${part.routineId}/visit`, {});
  await api.send('put', `/routines/${other.id}/visit`, { partId: part.id }).expect(404);
  expect(await recent()).toEqual([
    ['Finale', 'Verse'],
    ['Warm-up', undefined],
  ]);
  expect((await api.get(`/routines/${part.routineId}`)).player.lastPartId).toBe(part.id);

  await api.delete(`/parts/${part.id}`);
  await api.delete(`/routines/${other.id}`);
  expect(await recent()).toEqual([['Finale', undefined]]);
});

describe('the trash', () => {
  it('lists every kind of thing, latest first, and restores each', async () => {
    const { api, troupe, folder } = await newLibrary();
    const part = await partWithSong(api);
    const song = await api.addSong({ id: part.routineId }, await noiseFile(2));
    const things = {
      move: await api.post(`/parts/${part.id}/moves`, { title: 'Turn' }),
      marker: await api.post(`/parts/${part.id}/markers`, { title: 'Hit', startSeconds: 1 }),
      'move-type': await api.post(`${troupe}/move-types`, { name: 'Lift', abbreviation: 'L', color: 'sky' }),
      part: await api.addPart(song),
      track: song,
      routine: await api.newRoutine(),
      folder: await folder('Shows'),
    };
    for (const [kind, { id }] of Object.entries(things)) await api.delete(`/${kind}s/${id}`);

    const first = await api.get(`${troupe}/trash?limit=4`);
    const items = [...first.items, ...(await api.get(`${troupe}/trash?cursor=${first.nextCursor}`)).items];
    expect(items.map(({ kind }) => kind)).toEqual(Object.keys(things).reverse());
    expect(items.at(-1).within).toEqual(['Test routine', 'Verse']);
    for (const { restoreUrl } of items) await api.post(restoreUrl);
    expect((await api.get(`${troupe}/trash`)).items).toEqual([]);
  });

  it('keeps a folder for 30 days, and then drops the files of what was in it', async () => {
    const { api, troupe, titlesAt, folder } = await newLibrary();
    const [shows, part] = [await folder('Shows'), await partWithSong(api)];
    await api.patch(`/routines/${part.routineId}`, { folderId: (await folder('Spring', shows)).id });
    await api.delete(`/folders/${shows.id}`);
    const inDays = (days) => new Date(Date.now() + days * 86_400_000);

    await cleanUp(service, inDays(29.9));
    expect(filesOf(part)).toHaveLength(5);
    await cleanUp(service, inDays(30.1));
    expect([filesOf(part), await titlesAt(`${troupe}/trash`)]).toEqual([[], []]);
  });

  it('can be emptied, for one troupe alone', async () => {
    const [mine, theirs] = [await newLibrary(), await newLibrary()];
    const [gone, kept] = [await partWithSong(mine.api), await partWithSong(theirs.api)];
    await mine.api.delete(`/routines/${gone.routineId}`);
    await theirs.api.delete(`/routines/${kept.routineId}`);
    await mine.api.delete(`${mine.troupe}/trash`);
    expect([filesOf(gone).length, filesOf(kept).length]).toEqual([0, 5]);
    await theirs.api.post(`/routines/${kept.routineId}/restore`);
  });
});
