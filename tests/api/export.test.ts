import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { fileKeys } from '@runthrough/server';
import { parse } from 'csv-parse/sync';
import MarkdownIt from 'markdown-it';
import { beforeAll, describe, expect, it } from 'vitest';
import { signUp } from '../support/client.ts';
import { makeFile, noise, noiseFile } from '../support/media.ts';
import { freshService, sharedService } from '../support/service.ts';
import { AWKWARD_NOTES, AWKWARD_TITLES } from '../support/texts.ts';
import { unzip, zip } from '../support/zip.ts';

const home = sharedService();
const away = freshService({ MAX_IMPORT_MB: '2', MAX_MOVES_PER_PART: '10' });
let coach;
let guest;
let routine;
let songHashes;
let exported;

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const download = (format) => coach.bytes(`/routines/${routine.id}/export?format=${format}`);
const importZip = (bytes) => guest.send('post', '/routines/import').attach('file', bytes, 'routine.zip');

async function whenReady(api, { id }) {
  for (const part of (await api.get(`/routines/${id}`)).parts) await api.settled(`/parts/${part.id}`);
  return api.get(`/routines/${id}`);
}

beforeAll(async () => {
  [coach, guest] = [await signUp(home), await signUp(away)];
  routine = await coach.post('/routines', { title: AWKWARD_TITLES[0], subtitle: AWKWARD_TITLES[5] });
  const songs = [await noiseFile(3), await makeFile('second.mp3', noise(2, { seed: 2 }))];
  songHashes = await Promise.all(songs.map(async (path) => sha256(await readFile(path))));
  const first = await coach.addTrack(routine, songs[0], 'Été: 回転?.wav');
  const second = await coach.addTrack(routine, songs[1], 'Été: 回転?.wav');
  await coach.patch(`/tracks/${second.id}`, { title: AWKWARD_TITLES[2] });

  const late = await coach.addPart(first, { title: AWKWARD_TITLES[1], startSeconds: 1.234567, endSeconds: 3 });
  const early = await coach.addPart(second, { title: 'Opening', beforePartId: late.id });
  await coach.patch(`/parts/${early.id}`, { color: 'violet' });
  const type = await coach.post(`/troupes/${routine.troupeId}/move-types`, {
    name: '+Lift',
    abbreviation: '🙌',
    color: 'sky',
  });
  const moves = AWKWARD_TITLES.map((title) => ({ title }));
  Object.assign(moves[0], { notes: AWKWARD_NOTES, typeId: type.id, atSeconds: 2.5 });
  await coach.post(`/parts/${late.id}/moves/batch`, { moves });
  await coach.delete(`/moves/${(await coach.post(`/parts/${late.id}/moves`, { title: 'In the trash' })).id}`);
  await coach.post(`/parts/${late.id}/markers`, { title: ' @hit', startSeconds: 2 });
  await coach.post(`/parts/${late.id}/markers`, { title: 'Lift', startSeconds: 2, endSeconds: 2.75 });
  await coach.post(`/parts/${late.id}/loops`, { title: 'Mine', startSeconds: 2, endSeconds: 3 });
  await coach.put(`/parts/${early.id}/player-settings`, { speedPercent: 70, throughPartId: late.id });
  await coach.put(`/routines/${routine.id}/player-settings`, { restSeconds: 4 });
  await coach.post(`/parts/${late.id}/comments`, { text: AWKWARD_NOTES, atSeconds: 2.25 });
  await coach.patch(`/parts/${late.id}/private-note`, { notes: 'Breathe' });
  await coach.put(`/parts/${late.id}/readiness`, { readiness: 'nearly' });
  await coach.put(`/parts/${late.id}/practice`, { sittingId: late.id, passes: 3, seconds: 7.5, bestSpeedPercent: 80 });
  await coach.post(`/parts/${early.id}/assignments`, { userId: coach.user.id });
  await coach.post(`/moves/${(await coach.get(`/parts/${late.id}`)).moves[1].id}/assignments`, {
    userId: coach.user.id,
  });
  routine = await whenReady(coach, routine);
  exported = await coach.bytes(`/routines/${routine.id}/export`);
});

/** Every field, with each id replaced by the order in which it first appears. Only what cannot travel is left out. */
function comparable({ updatedAt, ...fields }) {
  const ids = [];
  const numbered = (id) => `id-${ids.includes(id) ? ids.indexOf(id) : ids.push(id) - 1}`;
  return JSON.parse(
    JSON.stringify(fields, (key, value) =>
      ['userId', 'practisedAt', 'gridUrl'].includes(key) ? undefined : value,
    ).replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g, numbered),
  );
}

const storedHashes = (service, { tracks }) =>
  Promise.all(tracks.map(async ({ id }) => sha256(await readFile(service.files.pathOf(fileKeys.original(id))))));

describe('the zip', () => {
  it('brings every field and every original to another server', async () => {
    const imported = await whenReady(guest, (await importZip(exported).expect(201)).body);
    expect(comparable(imported)).toEqual(comparable(routine));
    const commentsOf = async (api, { parts }) =>
      (await api.get(`/parts/${parts[1].id}/comments`)).items.map(comparable);
    expect(await commentsOf(guest, imported)).toEqual(
      (await commentsOf(coach, routine)).map((comment) => ({ ...comment, authorId: null })),
    );
    expect(await storedHashes(away, imported)).toEqual(songHashes);
    expect((await guest.send('get', '/search').query({ text: 'drop table' })).body.items).toHaveLength(1);
  });

  it('imports after being unpacked, saved by an editor and zipped again, and adds no move type twice', async () => {
    const files = await unzip(exported);
    expect(Object.keys(files)).toEqual(['routine.json', 'songs/1 Été- 回転-.wav', 'songs/2 Été- 回転-.wav']);
    files['routine.json'] = Buffer.from(`\ufeff${files['routine.json']}`.replaceAll('\n', '\r\n'), 'utf16le');
    const inFolder = Object.entries(files).map(([name, bytes]) => [`Show/${name.normalize('NFD')}`, bytes]);
    const rezipped = await zip({
      ...Object.fromEntries(inFolder),
      '__MACOSX/Show/._routine.json': 'x',
      'Show/.DS_Store': 'x',
    });
    expect(comparable(await whenReady(guest, (await importZip(rezipped).expect(201)).body))).toEqual(
      comparable(routine),
    );
  });

  const withFiles = (change) => async () => zip(change(await unzip(exported)));
  const withManifest = (change) =>
    withFiles((files) => {
      const manifest = JSON.parse(files['routine.json']);
      change(manifest, files);
      return { ...files, 'routine.json': JSON.stringify(manifest) };
    });
  const withSecondSong = (bytes) =>
    withManifest(({ tracks: [, song] }, files) => {
      files[song.path] = bytes;
      Object.assign(song, { sizeBytes: bytes.length, sha256: sha256(bytes) });
    });
  // No zip library writes such a name, so a stand-in of the same length is overwritten.
  const withPath = (path) => async () => {
    const standIn = 'Q'.repeat(path.length);
    const bytes = await withFiles((files) => ({ ...files, [standIn]: 'x' }))();
    return Buffer.from(bytes.toString('latin1').replaceAll(standIn, path), 'latin1');
  };
  const flippedAt = (offset) => () => Buffer.from(exported.map((byte, index) => (index === offset ? ~byte : byte)));

  it.each([
    ['an empty file', () => Buffer.alloc(0), 422, 'not a zip file'],
    ['a cut download', () => exported.subarray(0, -100), 422, 'cut short'],
    ['another kind of zip', () => zip({ 'notes.txt': 'x' }), 422, 'has no routine.json'],
    ['a flipped bit in the manifest', flippedAt(200), 422, '“routine.json” cannot be read whole'],
    ['a flipped bit in a song', flippedAt(50_000), 422, '.wav” cannot be read whole'],
    ['a path that climbs out', withPath('../../outside'), 422, 'leads out of it'],
    ['a path that climbs out on Windows', withPath('a\\..\\..\\outside'), 422, 'leads out of it'],
    ['an absolute path', withPath('/outside/file'), 422, 'leads out of it'],
    [
      'a manifest that points outside',
      withManifest(({ tracks }) => Object.assign(tracks[1], { path: '../ secrets' })),
      422,
      'is missing',
    ],
    [
      'a swapped song',
      withManifest(({ tracks }) => Object.assign(tracks[1], { sha256: sha256('x') })),
      422,
      'not the one',
    ],
    ['a song that is no sound', withSecondSong(Buffer.from('<!doctype html><html>')), 422, 'cannot be imported'],
    ['broken JSON', withFiles((files) => ({ ...files, 'routine.json': '{"format":' })), 422, 'not JSON'],
    ['a bad field', withManifest(({ parts }) => Object.assign(parts[1], { title: '' })), 422, 'parts.1.title'],
    ['a part without its song', withManifest(({ tracks }) => tracks.pop()), 422, 'song that is not listed'],
    ['a move without its type', withManifest(({ moveTypes }) => moveTypes.pop()), 422, 'move type that is not listed'],
    ['a newer version', withManifest((manifest) => manifest.version++), 422, 'newer Runthrough'],
    ['too many moves', withManifest(({ parts: [, { moves }] }) => moves.push(...moves)), 409, 'MAX_MOVES_PER_PART'],
    ['too large an upload', () => Buffer.alloc(3 * 2 ** 20), 413, 'MAX_IMPORT_MB'],
    ['a small zip that unpacks too large', withSecondSong(Buffer.alloc(20 * 2 ** 20)), 413, 'MAX_IMPORT_MB'],
    [
      'a manifest that unpacks too large',
      () => zip({ 'routine.json': ' '.repeat(33 * 2 ** 20) }),
      413,
      'larger than 32 MB',
    ],
    [
      'a failure at the last step',
      withManifest(({ moveTypes }) =>
        moveTypes.push(
          ...Array.from({ length: 201 }, (_, index) => ({
            ...moveTypes[0],
            id: crypto.randomUUID(),
            name: `${index}`,
          })),
        ),
      ),
      409,
      'at most 200 move types',
    ],
  ])('refuses %s with the reason, and keeps nothing', async (_, makeZip, status, reason) => {
    const stored = async () => [away.storedFiles(), await away.db.routine.count(), await away.db.moveType.count()];
    const before = await stored();
    const { body } = await importZip(await makeZip());
    expect(body).toMatchObject({ status, detail: expect.stringContaining(reason) });
    expect(await stored()).toEqual(before);
  });

  it('marks a part that lies past the end of its song', async () => {
    const beyond = withManifest(({ parts }) => Object.assign(parts[0], { startSeconds: 50, endSeconds: 60 }));
    const { parts } = await whenReady(guest, (await importZip(await beyond()).expect(201)).body);
    expect(parts.map(({ error }) => error?.message)).toEqual([expect.stringContaining('after its song'), undefined]);
  });
});

describe('a duplicate', () => {
  it('has everything but comments and progress, and outlives the routine that it was made from', async () => {
    const copy = await coach.post(`/routines/${routine.id}/duplicate`);
    await coach.bytes(copy.parts[0].audioUrl);
    const copyOfCopy = await whenReady(coach, await coach.post(`/routines/${copy.id}/duplicate`));
    await coach.delete(`/routines/${copy.id}`);
    await coach.delete(`/troupes/${copy.troupeId}/trash`);
    expect(comparable(copyOfCopy)).toEqual(
      comparable({ ...routine, title: `${routine.title} (copy) (copy)`, commentCounts: {}, progress: [] }),
    );
    expect(await storedHashes(home, copyOfCopy)).toEqual(songHashes);
    await coach.bytes(copyOfCopy.tracks[0].audioUrl);
  });

  it('is refused, like an export, when a song has lost its file', async () => {
    const copy = await coach.post(`/routines/${routine.id}/duplicate`);
    await home.files.remove(fileKeys.original(copy.tracks[1].id));
    await expect(coach.post(`/routines/${copy.id}/duplicate`)).rejects.toThrow('no longer on the server');
    await expect(coach.get(`/routines/${copy.id}/export`)).rejects.toThrow('no longer on the server');
    await coach.bytes(`/routines/${copy.id}/export?format=csv`);
  });
});

describe('the sheets', () => {
  it('give Markdown in which every word reads as typed', async () => {
    const tokens = new MarkdownIt({ html: true }).parse(String(await download('markdown')), {});
    const pieces = tokens.flatMap((token) => token.children ?? []);
    expect(new Set(pieces.map(({ type }) => type))).toEqual(
      new Set(['text', 'strong_open', 'strong_close', 'hardbreak']),
    );
    const text = pieces.map(({ type, content }) => (type === 'hardbreak' ? '\n' : content)).join('');
    for (const typed of [...AWKWARD_TITLES, AWKWARD_NOTES, '(+Lift · 0:03)', '0:02–0:03 Lift'])
      expect(text).toContain(typed);
  });

  it('give CSV in which what looks like a formula is text', async () => {
    const rows = parse(await download('csv'), { bom: true, columns: true });
    const cells = (kind, column) => rows.filter((row) => row.Kind === kind).map((row) => row[column]);
    expect(cells('move', 'Title')).toEqual(AWKWARD_TITLES.with(2, `'${AWKWARD_TITLES[2]}`));
    expect(cells('marker', 'Title')).toEqual(["' @hit", 'Lift']);
    expect(cells('part', 'Start (s)')).toEqual(['0', '1.235']);
    expect(rows[2]).toMatchObject({ Number: '1', Type: "'+Lift", 'Start (s)': '2.5', Notes: `'${AWKWARD_NOTES}` });
  });
});
