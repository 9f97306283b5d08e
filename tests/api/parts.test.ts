import { sliceFileRange } from '@runthrough/shared';
import { beforeAll, describe, expect, it } from 'vitest';
import { signUp } from '../support/client.ts';
import { decode, lagOf, noiseFile, RATE } from '../support/media.ts';
import { sharedService } from '../support/service.ts';

const service = sharedService({ MAX_PARTS_PER_ROUTINE: '6' });
let api;
beforeAll(async () => {
  api = await signUp(service);
});

describe.each([44_100, 48_000])('the audio of a song at %i Hz', (rate) => {
  let source;
  let track;
  beforeAll(async () => {
    const file = await noiseFile(60, { rate });
    source = await decode(file);
    track = await api.addTrack(await api.newRoutine(), file);
  });

  async function expectClipOnTimeline(part) {
    const clip = await decode(await api.bytes(part.audioUrl));
    for (const seconds of [part.audioStartSeconds + 0.01, part.startSeconds + 0.01, part.audioEndSeconds - 0.12]) {
      expect(Math.abs(lagOf(source, seconds, clip, seconds - part.audioStartSeconds))).toBeLessThanOrEqual(1);
    }
  }

  it.each([
    [0, 1.5],
    [23.456, 31.789],
    [58, undefined],
  ])(
    'gives a part from %s to %s a clip on the song’s timeline, with lead-in and run-out',
    async (startSeconds, endSeconds) => {
      const part = await api.addPart(track, { startSeconds, endSeconds });
      expect(part).toMatchObject({ status: 'ready', startSeconds, endSeconds: endSeconds ?? 60 });
      expect(part.audioStartSeconds).toBeLessThanOrEqual(Math.max(0, startSeconds - 10));
      expect(part.audioEndSeconds).toBeGreaterThanOrEqual(Math.min(60, part.endSeconds + 5));
      await expectClipOnTimeline(part);
    },
  );

  it('downloads a part alone, under a safe form of its name', async () => {
    const part = await api.addPart(track, { title: 'Ré/fin "2"\r\n回転', startSeconds: 20.123, endSeconds: 24.5 });
    const reply = await api.send('get', part.downloadUrl).responseType('blob').expect(200);
    const [, encodedName] = reply.headers['content-disposition'].match(
      /^attachment; filename="[ -~]+"; filename\*=UTF-8''(.+)$/,
    );
    expect(decodeURIComponent(encodedName)).toBe('Test routine - Ré-fin -2-回転.m4a');

    const sound = await decode(reply.body);
    expect(Math.abs(lagOf(source, 20.2, sound, 20.2 - 20.123))).toBeLessThanOrEqual(1);
    expect(Math.abs(sound.length / RATE - (24.5 - 20.123))).toBeLessThan(0.025);
  });

  it('serves slices that begin where the documented grid says', async () => {
    for (const index of [0, 1, 2]) {
      const slice = await decode(await api.bytes(`${track.slicesUrl}/${index}`));
      expect(lagOf(source, sliceFileRange(index).startSeconds + 1, slice, 1)).toBe(0);
    }
    await api.send('get', `${track.slicesUrl}/3`).expect(404);
  });

  // Trimming is the same at any rate.
  if (rate === 48_000) return;

  it('cuts a trimmed part anew, keeps its moves in place, and drops the old audio', async () => {
    const before = await api.addPart(track, { startSeconds: 12, endSeconds: 15 });
    await api.post(`/parts/${before.id}/moves`, { title: 'Leap', atSeconds: 14 });
    await Promise.all(
      [41, 42, 43].map((endSeconds) => api.patch(`/parts/${before.id}`, { startSeconds: 35, endSeconds })),
    );

    const after = await api.settled(`/parts/${before.id}`);
    expect(after).toMatchObject({ startSeconds: 35, moves: [{ atSeconds: 14 }] });
    expect(after.audioEndSeconds).toBeCloseTo(after.endSeconds + 5.25);
    await expectClipOnTimeline(after);
    await api.send('get', before.audioUrl).expect(404);
    await expect.poll(() => service.storedFiles().filter((key) => key.includes(before.id))).toHaveLength(1);
  });
});

describe('the rules', () => {
  async function newTrack() {
    const track = await api.addSong(await api.newRoutine(), await noiseFile(5));
    const create = (fields) => api.send('post', `/routines/${track.routineId}/parts`, { trackId: track.id, ...fields });
    const titles = async () => (await api.get(`/routines/${track.routineId}`)).parts.map((part) => part.title);
    return { create, titles };
  }

  it('allows overlaps, but not the same range twice by any road', async () => {
    const { create } = await newTrack();
    const verse = (await create({ title: 'Verse', startSeconds: 1, endSeconds: 3 }).expect(201)).body;
    const other = (await create({ startSeconds: 1, endSeconds: 3.001 }).expect(201)).body;

    const again = await create({ startSeconds: 1, endSeconds: 3 }).expect(409);
    expect(again.body.detail).toBe('“Verse” already runs from 0:01.0 to 0:03.0. Move the start or the end.');
    await api.send('patch', `/parts/${other.id}`, { endSeconds: 3 }).expect(409);

    await api.delete(`/parts/${verse.id}`);
    await api.patch(`/parts/${other.id}`, { endSeconds: 3 });
    await api.send('post', `/parts/${verse.id}/restore`).expect(409);
  });

  it('makes one part of a double tap', async () => {
    const { create, titles } = await newTrack();
    const replies = await Promise.all([1, 2, 3, 4].map(() => create({})));
    expect(replies.map((reply) => reply.status).sort()).toEqual([201, 409, 409, 409]);
    expect(await titles()).toEqual(['Part 1']);
  });

  it('takes an id in capitals for the same id', async () => {
    const { create } = await newTrack();
    const { trackId } = (await create({}).expect(201)).body;
    await create({ trackId: trackId.toUpperCase() }).expect(409);
  });

  it.each([
    [{ startSeconds: 3, endSeconds: 2 }, /must end at least 0.1 seconds after/],
    [{ startSeconds: -1 }, /startSeconds cannot be negative/],
    [{ startSeconds: 5 }, /ends at 0:05.0/],
    [{ endSeconds: 6 }, /ends at 0:05.0/],
    [{ endSeconds: '1:05' }, /endSeconds is not valid/],
    [{ title: ' ' }, /title cannot be empty/],
  ])('refuses %j with the reason', async (fields, reason) => {
    const { create } = await newTrack();
    expect((await create(fields).expect(400)).body.detail).toMatch(reason);
  });

  it('puts a part where it is asked to, and a restored one back where it was', async () => {
    const { create, titles } = await newTrack();
    const add = async (title, endSeconds, beforePartId?) => (await create({ title, endSeconds, beforePartId })).body;
    const [b, d] = [await add('B', 1), await add('D', 2)];
    const c = await add('C', 3, d.id);
    await api.delete(`/parts/${c.id}`);
    await add('A', 4, b.id);
    expect(await titles()).toEqual(['A', 'B', 'D']);
    await api.post(`/parts/${c.id}/restore`);
    expect(await titles()).toEqual(['A', 'B', 'C', 'D']);
  });

  it('stops at the limit, and gives each part until then its own colour', async () => {
    const { create } = await newTrack();
    const replies = await Promise.all([1, 1.5, 2, 2.5, 3, 3.5, 4].map((endSeconds) => create({ endSeconds })));
    expect(new Set(replies.filter((reply) => reply.ok).map((reply) => reply.body.color)).size).toBe(6);
    expect(replies.filter((reply) => !reply.ok).map((reply) => reply.body.detail)).toEqual([
      expect.stringContaining('MAX_PARTS_PER_ROUTINE'),
    ]);
  });
});

it('serves every kind of media in ranges, with an ETag, and never from a shared cache', async () => {
  const track = await api.addSong(await api.newRoutine(), await noiseFile(2));
  const part = await api.addPart(track);
  for (const url of [track.audioUrl, track.peaksUrl, `${track.slicesUrl}/0`, part.audioUrl, part.downloadUrl]) {
    const get = (headers) => api.send('get', url).set(headers).responseType('blob');
    const whole = await get({})
      .expect(200)
      .expect('accept-ranges', 'bytes')
      .expect('cache-control', 'private, no-cache');
    const first = await get({ range: 'bytes=0-1' })
      .expect(206)
      .expect('content-range', `bytes 0-1/${whole.body.length}`);
    expect(first.body).toEqual(whole.body.subarray(0, 2));
    expect(first.type).toBe(url === track.peaksUrl ? 'application/octet-stream' : 'audio/mp4');
    expect((await get({ range: 'bytes=-10' }).expect(206)).body).toEqual(whole.body.subarray(-10));
    await get({ range: `bytes=${whole.body.length}-` }).expect(416);
    await get({ 'if-none-match': whole.headers.etag }).expect(304);
  }
});
