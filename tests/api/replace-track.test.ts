import { expect, it } from 'vitest';
import { signUp } from '../support/client.ts';
import { decode, lagOf, makeFile, noiseFile } from '../support/media.ts';
import { sharedService } from '../support/service.ts';

const service = sharedService();

async function routineWithNewMix(filter) {
  const api = await signUp(service);
  const routine = await api.newRoutine();
  const song = await noiseFile(6);
  const old = await api.addTrack(routine, song);
  const intro = await api.addPart(old, { title: 'Intro', startSeconds: 0, endSeconds: 2 });
  const verse = await api.addPart(old, { title: 'Verse', startSeconds: 2, endSeconds: 6 });
  await api.post(`/parts/${intro.id}/markers`, { title: 'Breath', startSeconds: 0.1, endSeconds: 0.4 });
  await api.post(`/parts/${verse.id}/moves/batch`, { moves: [{ title: 'a', atSeconds: 2.2 }, { title: 'b' }] });
  await api.post(`/parts/${verse.id}/markers`, { title: 'Hit', startSeconds: 3 });
  await api.post(`/parts/${verse.id}/loops`, { title: 'Mine', startSeconds: 3, endSeconds: 4 });
  await api.put(`/parts/${verse.id}/player-settings`, { abLoop: { startSeconds: 4, endSeconds: 5 } });
  const mix = await api.addTrack(routine, await makeFile('mix.wav', ['-i', song, '-af', filter]));

  const ends = ({ startSeconds, endSeconds }) => [startSeconds, endSeconds];
  async function times() {
    const { tracks, parts, player } = await api.get(`/routines/${routine.id}`);
    return {
      tracks: tracks.map(({ title }) => title),
      parts: parts.map(ends),
      pins: parts[1].moves.map((move) => move.atSeconds),
      markers: parts.flatMap((part) => part.markers.map(ends)),
      loops: [player.loops[0], player.settings[verse.id].abLoop].map(ends),
    };
  }
  const replace = (from, to, offsetSeconds) =>
    api.post(`/tracks/${from.id}/replace`, { withTrackId: to.id, offsetSeconds });
  return { api, song, old, mix, verse, times, replace };
}

it('shifts parts, pins, markers and loops onto the same music in a new mix, and back again', async () => {
  const { api, song, old, mix, verse, times, replace } = await routineWithNewMix('adelay=1100:all=1');
  const before = await times();
  await replace(old, mix, 1.1);
  expect(await times()).toEqual({
    tracks: ['mix'],
    parts: [
      [1.1, 3.1],
      [3.1, 7.1],
    ],
    pins: [3.3, null],
    markers: [
      [1.2, 1.5],
      [4.1, null],
    ],
    loops: [
      [4.1, 5.1],
      [5.1, 6.1],
    ],
  });
  const { downloadUrl } = await api.settled(`/parts/${verse.id}`);
  expect(Math.abs(lagOf(await decode(song), 2.5, await decode(await api.bytes(downloadUrl)), 0.5))).toBeLessThan(2);

  await replace(mix, old, -1.1);
  expect(await times()).toEqual({ ...before, tracks: ['noise'] });
});

it('stops at the ends of a shorter mix, refuses a shift that would lose a part, and loses nothing by going back', async () => {
  const { old, mix, times, replace } = await routineWithNewMix('atrim=0.5:5.5');
  const before = await times();
  await expect(replace(old, mix, -2)).rejects.toThrow('“Intro” would lie outside the new mix');
  await expect(replace(old, old, 1)).rejects.toThrow('cannot replace itself');
  expect(await times()).toEqual(before);

  await replace(old, mix, -0.5);
  expect(await times()).toMatchObject({
    parts: [
      [0, 1.5],
      [1.5, 5],
    ],
    markers: [
      [0, null],
      [2.5, null],
    ],
  });
  await replace(mix, old, 0.5);
  expect(await times()).toEqual({ ...before, tracks: ['noise'] });

  await replace(old, mix, 2.85);
  expect(await times()).toMatchObject({
    pins: [5, null],
    loops: [
      [5, 5],
      [5, 5],
    ],
  });
  await replace(mix, old, -2.85);
  expect(await times()).toEqual({ ...before, tracks: ['noise'] });
});
