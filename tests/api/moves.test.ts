import pg from 'pg';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { followEvents, signUp } from '../support/client.ts';
import { fillRoutine } from '../support/large-routine.ts';
import { noiseFile } from '../support/media.ts';
import { sharedService } from '../support/service.ts';

const service = sharedService({ MAX_MOVES_PER_PART: '12' });
let api;
let template;

beforeAll(async () => {
  api = await signUp(service);
  template = await api.addSong(await api.newRoutine(), await noiseFile(10));
  await api.addPart(template, { title: 'One', startSeconds: 0, endSeconds: 5 });
  await api.addPart(template, { title: 'Two', startSeconds: 5, endSeconds: 10 });
});

async function newRoutine() {
  const routine = await api.post(`/routines/${template.routineId}/duplicate`);
  const read = () => api.get(`/routines/${routine.id}`);
  const titles = async () => (await read()).parts.map((part) => part.moves.map((move) => move.title).join(''));
  return { routine, parts: routine.parts, read, titles };
}

async function addMoves(part, moves) {
  const fields = [...moves].map((move) => (typeof move === 'string' ? { title: move } : move));
  return (await api.post(`/parts/${part.id}/moves/batch`, { moves: fields })).items;
}

const place = (move, part, before) =>
  api.put(`/moves/${move.id}/position`, { partId: part.id, beforeMoveId: before?.id ?? null });

describe('moves', () => {
  it('are added in a batch, all or none', async () => {
    const { parts, titles } = await newRoutine();
    await addMoves(parts[0], 'abc');
    const send = (moves) => api.send('post', `/parts/${parts[0].id}/moves/batch`, { moves });
    expect((await send([{ title: 'd' }, { title: 'e', atSeconds: 11 }])).body.detail).toContain('within the song');
    expect((await send(Array(10).fill({ title: 'x' }))).body.detail).toContain('MAX_MOVES_PER_PART');
    expect(await titles()).toEqual(['abc', '']);
  });

  it('are reordered and duplicated, and come back from the trash where they were', async () => {
    const { parts, titles } = await newRoutine();
    const [a, b, c, d] = await addMoves(parts[0], [{ title: 'a', notes: 'n', atSeconds: 1 }, ...'bcd']);
    await api.delete(`/moves/${c.id}`);
    await place(d, parts[0], a);
    await place(a, parts[0], a);
    expect(await api.post(`/moves/${a.id}/duplicate`)).toMatchObject({ title: 'a', notes: 'n', atSeconds: null });
    await api.post(`/moves/${c.id}/restore`);
    expect(await titles()).toEqual(['daabc', '']);
    await place(b, parts[0], null);
    expect(await titles()).toEqual(['daacb', '']);
  });

  it('are added once, however often they are sent with their own ids', async () => {
    const [{ parts, titles }, other] = [await newRoutine(), await newRoutine()];
    const moves = [...'ab'].map((title) => ({ id: crypto.randomUUID(), title }));
    const [first, again] = await Promise.all([addMoves(parts[0], moves), addMoves(parts[0], moves)]);
    expect([again, await titles()]).toEqual([first, ['ab', '']]);
    await expect(addMoves(other.parts[0], moves)).rejects.toThrow('409');
  });

  it('keep a pin in another part only if that is on the same song', async () => {
    const { routine, parts } = await newRoutine();
    const [move] = await addMoves(parts[0], [{ title: 'a', atSeconds: 1 }]);
    const elsewhere = await api.addPart(await api.addSong(routine, await noiseFile(2)));
    expect(await place(move, parts[1])).toMatchObject({ partId: parts[1].id, atSeconds: 1 });
    expect(await place(move, elsewhere)).toMatchObject({ atSeconds: null });
  });

  it('cannot go to a full part, or to another routine', async () => {
    const [{ parts }, other] = [await newRoutine(), await newRoutine()];
    const [move] = await addMoves(parts[0], 'a');
    await addMoves(parts[1], 'x'.repeat(12));
    await expect(place(move, parts[1])).rejects.toThrow('MAX_MOVES_PER_PART');
    await expect(place(move, other.parts[0])).rejects.toThrow('404');
  });

  it('stay pinned to their place in the song when the part is trimmed, and so do markers', async () => {
    const { parts } = await newRoutine();
    await addMoves(parts[0], [
      { title: 'a', atSeconds: 1 },
      { title: 'b', atSeconds: 4 },
    ]);
    await api.post(`/parts/${parts[0].id}/markers`, { title: 'Hit', startSeconds: 1.5 });
    const trimmed = await api.patch(`/parts/${parts[0].id}`, { startSeconds: 2 });
    expect(trimmed.moves.map((move) => move.atSeconds)).toEqual([1, 4]);
    expect(trimmed.markers).toMatchObject([{ startSeconds: 1.5, endSeconds: null }]);
  });

  it('follow their music when a part is split, with the unpinned ones after them', async () => {
    const { routine, parts, titles } = await newRoutine();
    await addMoves(parts[0], ['a', { title: 'b', atSeconds: 1 }, 'c', { title: 'd', atSeconds: 3 }, 'e']);
    await api.post(`/parts/${parts[0].id}/markers`, { title: 'Hit', startSeconds: 4 });
    const { token } = await api.post(`/routines/${routine.id}/shares`, { partIds: [parts[0].id] });
    await api.patch(`/parts/${parts[0].id}`, { endSeconds: 3 });
    const half = { trackId: parts[0].trackId, startSeconds: 3, endSeconds: 5, splitFromPartId: parts[0].id };
    expect((await api.post(`/routines/${routine.id}/parts`, half)).markers).toMatchObject([{ title: 'Hit' }]);
    expect(await titles()).toEqual(['abc', '', 'de']);
    expect((await api.get(`/shared/${token}`)).parts.map((part) => part.endSeconds)).toEqual([3, 5]);
  });
});

describe('editing at once', () => {
  it('ends concurrent reorders in one order, with every move and part in it once', async () => {
    const { routine, parts, read, titles } = await newRoutine();
    const moves = await addMoves(parts[0], 'abcdefghij');
    await Promise.all([
      ...Array.from({ length: 30 }, (_, turn) =>
        place(moves[turn % 10], parts[+(turn % 3 === 0)], moves[(turn * 7 + 3) % 10]),
      ),
      ...Array.from({ length: 6 }, (_, turn) =>
        api.put(`/parts/${parts[turn % 2].id}/position`, { beforePartId: turn % 3 ? parts[1 - (turn % 2)].id : null }),
      ),
    ]);
    expect([...(await titles()).join('')].sort().join('')).toBe('abcdefghij');
    expect((await read()).parts).toHaveLength(2);
    const rows = await service.db.part.findMany({ where: { routineId: routine.id }, include: { moves: true } });
    for (const siblings of [rows, ...rows.map((part) => part.moves)]) {
      expect(new Set(siblings.map((row) => row.position)).size).toBe(siblings.length);
    }
  });

  it('lets one of several edits of the same text through, and shows the others what it says now', async () => {
    const { routine, parts } = await newRoutine();
    const [move] = await addMoves(parts[0], [{ title: 'Turn', notes: 'Spot' }]);
    const marker = await api.post(`/parts/${parts[0].id}/markers`, { title: 'Hit', startSeconds: 1 });
    const folder = await api.post(`/troupes/${routine.troupeId}/folders`, { title: 'Shows' });
    const type = await api.post(`/troupes/${routine.troupeId}/move-types`, {
      name: 'Lift',
      abbreviation: 'L',
      color: 'sky',
    });

    for (const [kind, thing, field] of [
      ['routines', routine, 'title'],
      ['routines', routine, 'subtitle'],
      ['tracks', routine.tracks[0], 'title'],
      ['parts', parts[0], 'title'],
      ['moves', move, 'title'],
      ['moves', move, 'notes'],
      ['markers', marker, 'title'],
      ['folders', folder, 'title'],
      ['move-types', type, 'name'],
      ['move-types', type, 'abbreviation'],
    ]) {
      const edit = (text) =>
        api.send('patch', `/${kind}/${thing.id}`, { [field]: text, expected: { [field]: thing[field] } });
      const replies = await Promise.all(['x', 'y', 'z'].map(edit));
      const [winner, ...losers] = replies.toSorted((a, b) => a.status - b.status);
      const refusal = { status: 409, code: 'stale-edit', current: { [field]: winner.body[field] } };
      expect(
        losers.map(({ body }) => body),
        `${kind} ${field}`,
      ).toMatchObject([refusal, refusal]);
      // As after a lost reply.
      await edit(winner.body[field]).expect(200);
    }
  });
});

describe('markers', () => {
  it('are points or regions, listed as they come in the music', async () => {
    const { parts, read } = await newRoutine();
    const add = (fields) => api.post(`/parts/${parts[0].id}/markers`, fields);
    const region = await add({ title: 'Lift', startSeconds: 2, endSeconds: 3 });
    await add({ title: 'Hit', startSeconds: 1 });
    await expect(add({ title: 'x', startSeconds: 2, endSeconds: 2 })).rejects.toThrow('end after it starts');
    await expect(add({ title: 'x', startSeconds: 10.5 })).rejects.toThrow('within the song');
    await expect(api.patch(`/markers/${region.id}`, { startSeconds: 4 })).rejects.toThrow('end after it starts');
    expect((await read()).parts[0].markers).toMatchObject([{ title: 'Hit', endSeconds: null }, region]);
  });
});

describe('move types', () => {
  it('leave their moves when deleted, tell open pages, and return to them when restored', async () => {
    const { routine, parts, read } = await newRoutine();
    const make = (name) =>
      api.post(`/troupes/${routine.troupeId}/move-types`, { name, abbreviation: '👯‍♀️é1', color: 'sky' });
    const [spin, hop] = [await make('Spin'), await make('Hop')];
    const [, retyped] = await addMoves(
      parts[0],
      [...'ab'].map((title) => ({ title, typeId: spin.id })),
    );
    const typeIds = async () => (await read()).parts[0].moves.map((move) => move.typeId);
    await Promise.all(parts.map((part) => api.settled(`/parts/${part.id}`)));
    const stream = await followEvents(service, api, routine);

    await api.delete(`/move-types/${spin.id}`);
    await expect.poll(() => stream.events.length).toBeGreaterThan(1);
    stream.stop();
    expect(await typeIds()).toEqual([null, null]);
    await api.send('patch', `/moves/${retyped.id}`, { typeId: spin.id }).expect(404);
    await api.patch(`/moves/${retyped.id}`, { typeId: hop.id });
    await api.post(`/move-types/${spin.id}/restore`);
    expect(await typeIds()).toEqual([spin.id, hop.id]);
  });

  it('come in starter sets, which add no name twice', async () => {
    const coach = await signUp(service);
    const path = `/troupes/${(await coach.get('/me')).troupes[0].id}/move-types`;
    await coach.post(path, { name: 'JUMP', abbreviation: 'J', color: 'sky' });
    await coach.send('post', path, { name: 'Long', abbreviation: 'FIVES', color: 'sky' }).expect(400);
    for (const starterSet of ['dance', 'juggling', 'cheer', 'dance'])
      await coach.post(`${path}/starter-set`, { starterSet });
    const names = (await coach.get(path)).items.map(({ name }) => name.toLowerCase());
    expect(names).toEqual(expect.arrayContaining(['turn', 'trick', 'stunt']));
    expect(names).toEqual([...new Set(names)]);
  });
});

it('reads 100 parts and 2,000 moves in as many queries as one part', async () => {
  async function readCounting(partCount) {
    const { routine } = await newRoutine();
    await Promise.all(routine.parts.map((part) => api.settled(`/parts/${part.id}`)));
    await fillRoutine(service.db, routine.tracks[0], { partCount, movesPerPart: 20 });
    const query = vi.spyOn(pg.Client.prototype, 'query');
    const { parts } = await api.get(`/routines/${routine.id}`);
    const reads = query.mock.calls.filter(([sent]) => /^SELECT "public"/.test(sent.text));
    query.mockRestore();
    return { queries: reads.length, moves: parts.flatMap((part) => part.moves).length };
  }
  // The worker's reads would be counted too.
  await expect.poll(() => service.queue.countUnfinished()).toBe(0);
  const small = await readCounting(1);
  expect(small.queries).toBeGreaterThan(5);
  expect(await readCounting(100)).toEqual({ queries: small.queries, moves: 2000 });
});
