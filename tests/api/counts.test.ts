import { fileKeys } from '@runthrough/server';
import { parse } from 'csv-parse/sync';
import { beforeAll, describe, expect, it } from 'vitest';
import { queueUnfinished } from '../../apps/worker/src/upkeep/unfinished.ts';
import { clientFor, signUp } from '../support/client.ts';
import { makeFile, noiseFile } from '../support/media.ts';
import { sharedService } from '../support/service.ts';
import { evenSongFile } from '../support/songs/song-file.ts';

const service = sharedService();

let api;
let song;
let templateId;
beforeAll(async () => {
  api = await signUp(service);
  song = await evenSongFile();
  const track = await api.addSong(await api.newRoutine('Show'), song);
  const part = await api.addPart(track, { title: 'Chorus', startSeconds: 17, endSeconds: 25 });
  await api.post(`/parts/${part.id}/moves/batch`, { moves: [{ title: 'Leap', atSeconds: 22 }, { title: 'Smile' }] });
  await gridOf(track);
  templateId = track.routineId;
});

const gridOf = (track) => api.settled(`/tracks/${track.id}/grid`);
const correct = (track, changes) => api.patch(`/tracks/${track.id}/grid/corrections`, changes);
const countAt = ({ beats, counts }, seconds) => counts[beats.findIndex((beat) => Math.abs(beat - seconds) < 0.02)];

async function newCopy() {
  const routine = await api.post(`/routines/${templateId}/duplicate`);
  return { routine, track: routine.tracks[0], part: routine.parts[0] };
}

describe('finding the counts', () => {
  it('gives the tempo, beats, downbeats and sections of an upload', async () => {
    const grid = await gridOf((await api.get(`/routines/${templateId}`)).tracks[0]);
    expect(grid).toMatchObject({ status: 'ready', error: null, countsPerPhrase: 8 });
    expect(grid.bpm).toBeCloseTo(120, 0);
    expect([1, 3, 17, 20.5].map((seconds) => countAt(grid, seconds))).toEqual([1, 5, 1, 8]);
    expect(grid.downbeats.slice(0, 3).map(Math.round)).toEqual([1, 3, 5]);
    expect(grid.sections.map(({ label, startSeconds }) => label + Math.round(startSeconds))).toEqual([
      'A1',
      'B17',
      'A33',
    ]);
  });

  it.each([
    ['silence', () => makeFile('quiet.wav', '-f lavfi -i anullsrc=d=6')],
    ['a very short file', () => noiseFile(1)],
  ])('says that %s has no steady beat, and still takes a typed tempo', async (_, file) => {
    const track = await api.addTrack(await api.newRoutine(), await file());
    expect(await gridOf(track)).toMatchObject({
      status: 'ready',
      bpm: null,
      confidence: 0,
      beats: [],
      downbeats: [],
      sections: [],
    });
    const { bpm, beats } = await correct(track, { tempo: { bpm: 150, countOneSeconds: 0.1 } });
    expect([bpm, beats.slice(0, 2)]).toEqual([150, [0.1, 0.5]]);
  });

  it('fails by itself, leaves the song playable, and keeps corrections through another try', async () => {
    const { track } = await newCopy();
    await correct(track, { onesSeconds: [3] });
    const [original, aside] = [fileKeys.original(track.id), fileKeys.original('aside')];
    await service.files.copy(original, aside);
    await service.files.remove(original);
    await service.db.track.update({ where: { id: track.id }, data: { gridStatus: 'processing' } });
    await queueUnfinished(service);
    expect(await gridOf(track)).toMatchObject({
      status: 'failed',
      error: { message: expect.stringContaining('Try again') },
    });
    expect((await api.get(`/tracks/${track.id}`)).status).toBe('ready');

    await service.files.copy(aside, original);
    await api.post(`/tracks/${track.id}/grid/retry`);
    const grid = await gridOf(track);
    expect([grid.status, countAt(grid, 3)]).toEqual(['ready', 1]);
  });
});

describe('correcting the counts', () => {
  it('adds up changes, tells open pages by a new address, and moves no part or pin', async () => {
    const { routine, track } = await newCopy();
    await correct(track, { restartsSeconds: [19] });
    const grid = await correct(track, { nudgeSeconds: 0.1 });
    expect([17.1, 19.1, 19.6].map((seconds) => countAt(grid, seconds))).toEqual([1, 1, 2]);

    const after = await api.get(`/routines/${routine.id}`);
    expect(after.tracks[0].gridUrl).not.toBe(track.gridUrl);
    expect(await api.get(after.tracks[0].gridUrl)).toEqual(grid);
    expect(after.parts[0]).toMatchObject({ startSeconds: 17, endSeconds: 25, moves: routine.parts[0].moves });
  });

  it.each([
    [{ tempo: { bpm: 1000, countOneSeconds: 0 } }, 'from 40 to 260'],
    [{ countsPerPhrase: 5 }, 'countsPerPhrase'],
    [{ nudgeSeconds: 3 }, 'from -2 to 2'],
  ])('refuses %j', async (changes, words) => {
    const { status, body } = await api.send('patch', `/tracks/${(await newCopy()).track.id}/grid/corrections`, changes);
    expect([status, body.detail]).toEqual([400, expect.stringContaining(words)]);
  });

  it('keeps them in a duplicate and through an export, and shifts them onto a new mix', async () => {
    const { routine, track } = await newCopy();
    const grid = await correct(track, { onesSeconds: [2], countsPerPhrase: 6 });
    const zip = await api.bytes(`/routines/${routine.id}/export`);
    const { body: imported } = await api.send('post', '/routines/import').attach('file', zip, 'show.zip');
    for (const copy of [imported, await api.post(`/routines/${routine.id}/duplicate`)]) {
      expect(await gridOf(copy.tracks[0])).toEqual(grid);
    }

    const mix = await api.addTrack(routine, await makeFile('later.wav', ['-i', song], '-af adelay=1500'));
    await api.post(`/tracks/${track.id}/replace`, { withTrackId: mix.id, offsetSeconds: 1.5 });
    expect([3.5, 6, 6.5].map(countAt.bind(null, await gridOf(mix)))).toEqual([1, 6, 1]);
  });

  it('gives a visitor the counts of the published music alone, also in a copy', async () => {
    const { routine, track } = await newCopy();
    await correct(track, { onesSeconds: [18] });
    const { token } = await api.post(`/routines/${routine.id}/shares`, { allowsDownloads: true });
    const visitor = clientFor(service);
    const grid = await visitor.get((await visitor.get(`/shared/${token}`)).tracks[0].gridUrl);
    expect([grid.beats[0], grid.beats.at(-1)].map(Math.round)).toEqual([7, 30]);
    expect([countAt(grid, 18), grid.sections, grid.corrections]).toEqual([1, undefined, undefined]);

    const copy = await api.post(`/shared/${token}/copy`);
    expect(countAt(await gridOf(copy.tracks[0]), copy.parts[0].startSeconds + 1)).toBe(1);
  });
});

it('places moves by their time, and exports the count sheet with its text kept as text', async () => {
  const { routine, part } = await newCopy();
  for (const [title, atSeconds] of [
    ['=1+1', 17.5],
    ['Spin, "fast"', 17],
    ['Land', 22.2],
  ]) {
    await api.post(`/parts/${part.id}/moves`, { title, atSeconds, place: 'by-time' });
  }
  expect((await api.get(`/parts/${part.id}`)).moves.map(({ title }) => title)).toEqual([
    'Spin, "fast"',
    '=1+1',
    'Leap',
    'Smile',
    'Land',
  ]);

  const rows = parse(await api.bytes(`/routines/${routine.id}/export?format=count-sheet`), { bom: true });
  expect(rows.map((row) => row.toSpliced(2, 1))).toEqual([
    ['Part', 'Phrase', '1', '2', '3', '4', '5', '6', '7', '8', 'Not on a count'],
    ['Chorus', '1', 'Spin, "fast"', "'=1+1", '', '', '', '', '', '', 'Smile'],
    ['Chorus', '2', '', '', 'Leap\nLand', '', '', '', '', '', ''],
  ]);
});
