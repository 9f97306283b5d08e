import { beforeAll, expect, it } from 'vitest';
import { signUp } from '../support/client.ts';
import { noiseFile } from '../support/media.ts';
import { sharedService } from '../support/service.ts';

const service = sharedService({ MAX_MOVES_PER_PART: '3', MAX_NOTE_CHARACTERS: '100' });
const AWKWARD = ' Pirouette ×2 <b>回転</b> \'); DROP TABLE "Move"; -- שלום 💃🏽 e\u0301 ';
let api;
let template;
beforeAll(async () => {
  api = await signUp(service);
  template = await api.addPart(await api.addSong(await api.newRoutine(), await noiseFile(2)));
});

const newPart = async () => (await api.post(`/routines/${template.routineId}/duplicate`)).parts[0];

it('gives text back exactly as it was typed', async () => {
  const part = await newPart();
  await api.patch(`/routines/${part.routineId}`, { title: AWKWARD, subtitle: AWKWARD });
  await api.patch(`/parts/${part.id}`, { title: AWKWARD });
  await api.post(`/parts/${part.id}/moves`, { title: AWKWARD, notes: `${AWKWARD}\n\n\tsecond line` });
  expect(await api.get(`/routines/${part.routineId}`)).toMatchObject({
    title: AWKWARD,
    subtitle: AWKWARD,
    parts: [{ title: AWKWARD, moves: [{ title: AWKWARD, notes: `${AWKWARD}\n\n\tsecond line` }] }],
  });
});

it.each([
  [{}, /title is not valid/],
  [{ title: '' }, /title cannot be empty/],
  [{ title: 'x'.repeat(301) }, /at most 300 characters/],
  [{ title: 'a\0b' }, /not text/],
  [{ title: 'a\ud83d' }, /not text/],
  ['{"title":', /not valid JSON/],
])('refuses the routine %j with a reason', async (body, reason) => {
  const reply = await api.send('post', '/routines').type('json').send(body).expect(400);
  expect(reply.body).toMatchObject({
    type: 'about:blank',
    status: 400,
    code: 'invalid',
    detail: expect.stringMatching(reason),
  });
});

it('pages the library by last edit, also when the routine at the cursor is edited meanwhile', async () => {
  const client = await signUp(service);
  const routines = [];
  for (const title of 'ABCDE') routines.push(await client.newRoutine(title));

  const first = await client.get('/routines?limit=2');
  await client.patch(`/routines/${routines[3].id}`, { subtitle: 'edited' });
  const rest = await client.get(`/routines?limit=3&cursor=${first.nextCursor}`);
  expect([...first.items, ...rest.items].map((routine) => routine.title).join('')).toBe('EDCBA');
  expect(rest.nextCursor).toBeNull();
  expect((await client.get('/routines?limit=1')).items[0].title).toBe('D');
  await client.send('get', '/routines?cursor=nonsense').expect(400);
});

it('hides a deleted routine with all that is in it, and brings it back whole', async () => {
  const part = await newPart();
  const path = `/routines/${part.routineId}`;
  const { updatedAt, ...before } = await api.get(path);
  await api.delete(path);
  for (const url of [path, `/parts/${part.id}`, `/tracks/${part.trackId}`, part.audioUrl])
    await api.send('get', url).expect(404);
  expect((await api.get('/routines')).items.map(({ id }) => id)).not.toContain(part.routineId);
  expect(await api.post(`${path}/restore`)).toMatchObject(before);
});

it('keeps a song while it has parts, and brings it back with a restored part', async () => {
  const part = await newPart();
  expect((await api.send('delete', `/tracks/${part.trackId}`).expect(409)).body.detail).toContain('still has parts');
  await api.delete(`/parts/${part.id}`);
  await api.delete(`/tracks/${part.trackId}`);
  expect((await api.get(`/routines/${part.routineId}`)).tracks).toEqual([]);
  await api.post(`/parts/${part.id}/restore`);
  expect((await api.get(`/tracks/${part.trackId}`)).status).toBe('ready');
});

it('keeps moves in order through edits, deletion and undo', async () => {
  const part = await newPart();
  const moves = [];
  for (const title of ['Step', 'Turn', 'Leap']) moves.push(await api.post(`/parts/${part.id}/moves`, { title }));
  const read = async () => (await api.get(`/parts/${part.id}`)).moves.map(({ title, notes }) => title + notes);

  await api.patch(`/moves/${moves[0].id}`, { notes: ' left' });
  await api.delete(`/moves/${moves[1].id}`);
  expect(await read()).toEqual(['Step left', 'Leap']);
  await api.post(`/moves/${moves[1].id}/restore`);
  expect(await read()).toEqual(['Step left', 'Turn', 'Leap']);
});

it('holds moves to their limits, and names them', async () => {
  const part = await newPart();
  const add = (fields) => api.send('post', `/parts/${part.id}/moves`, { title: 'Move', ...fields });
  expect((await add({ notes: 'x'.repeat(101) }).expect(400)).body.detail).toContain('MAX_NOTE_CHARACTERS');
  expect((await add({ atSeconds: 3 }).expect(400)).body.detail).toContain('ends at 0:02.0');
  for (const _ of [1, 2, 3]) await add({ notes: '💃'.repeat(100) }).expect(201);
  expect((await add({}).expect(409)).body.detail).toContain('MAX_MOVES_PER_PART');
});
