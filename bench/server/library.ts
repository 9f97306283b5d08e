import { randomUUID } from 'node:crypto';
import { searchTextOf } from '@runthrough/shared';
import { signUp } from '../../tests/support/client.ts';
import { noiseFile } from '../../tests/support/media.ts';
import { percentile, under } from '../figure.ts';
import { runServer, secondsOf } from './running.ts';

const [ROUTINES, PARTS_EACH, MOVES_EACH] = [1000, 6, 8];
const WORDS = 'step turn leap kick slide clap spin drop reach sway hop pivot lunge wave stomp glide'.split(' ');

export async function* libraryBenchmark() {
  const server = await runServer();
  try {
    const api = await signUp(server);
    const first = await api.newRoutine();
    const { id } = await api.addTrack(first, await noiseFile(3));
    await api.settled(`/tracks/${id}/grid`);
    await seed(
      server.db,
      first.troupeId,
      await server.db.track.findUnique({ where: { id }, omit: { keptTimes: true } }),
    );

    const list = `/routines?troupeId=${first.troupeId}&folderId=none`;
    let cursor;
    for (let page = 0; page < 10; page++)
      cursor = (await api.get(list + (cursor ? `&cursor=${cursor}` : ''))).nextCursor;
    for (const [name, path, count] of [
      ['Listing, first page', list, 60],
      ['Listing, eleventh page', `${list}&cursor=${cursor}`, 60],
      ['Search for a word in one move', '/search?text=47123', 1],
      ['Search for a word in thousands', '/search?text=pivot', 60],
      ['Search for two words in thousands of moves alone', '/search?text=left+pivot', 60],
      ['Search for a word in every move', '/search?text=left', 60],
      ['Search for a number that is spread thinly', '/search?text=123', 60],
      ['Search that finds nothing', '/search?text=cartwheel', 0],
    ]) {
      if ((await api.get(path)).items.length !== count) throw new Error(`${path} does not give ${count} items`);
      const times = [];
      while (times.length < 30) times.push(1000 * (await secondsOf(() => api.get(path))));
      yield under(`${name}, median`, percentile(times, 50), 50, 'ms');
    }
  } finally {
    await server.stop();
  }
}

async function seed(db, troupeId, track) {
  const named = (index, rest = '') => {
    const title = `${WORDS[index % WORDS.length]} ${index}`;
    return { id: randomUUID(), title, searchText: searchTextOf(title, rest) };
  };
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const routines = times(ROUTINES, (index) => ({
    ...named(index),
    troupeId,
    updatedAt: new Date(1.7e12 + index * 1e6),
  }));
  const tracks = routines.map(({ id }) => ({ ...track, id: randomUUID(), routineId: id }));
  const parts = times(ROUTINES * PARTS_EACH, (index) => {
    const [{ id: trackId, routineId }, position] = [tracks[Math.floor(index / PARTS_EACH)], index % PARTS_EACH];
    return {
      ...named(index),
      routineId,
      trackId,
      position,
      color: 'teal',
      status: 'ready',
      startSeconds: position / 2,
      endSeconds: position / 2 + 0.5,
    };
  });
  const notes = 'Weight on the left foot, arms in second, and eyes to the front.';
  const moves = times(parts.length * MOVES_EACH, (index) => ({
    ...named(index, notes),
    notes,
    partId: parts[Math.floor(index / MOVES_EACH)].id,
    position: index % MOVES_EACH,
  }));
  for (const [table, data] of Object.entries({ routine: routines, track: tracks, part: parts, move: moves }))
    await db[table].createMany({ data });
  // As autovacuum would have, in a library that had grown over time.
  await db.$executeRaw`VACUUM ANALYZE`;
}
