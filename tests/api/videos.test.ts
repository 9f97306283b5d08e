import { fileKeys } from '@runthrough/server';
import { beforeAll, describe, expect, it } from 'vitest';
import { clientFor, followEvents } from '../support/client.ts';
import { decode, lagOf, makeFile, noiseFile, probe } from '../support/media.ts';
import { sharedService } from '../support/service.ts';
import { newTroupe, releasedCopy } from '../support/troupe.ts';
import { filmed, PLAIN_H264, quarters } from '../support/videos.ts';
import { waitUntil } from '../support/wait-until.ts';
import { unzip } from '../support/zip.ts';

const service = sharedService();

let company;
let coach;
let song;
let silent;
let templateId;

/** Three parts, and a run-through of the first two for which the camera ran 2.5 s before the song. */
beforeAll(async () => {
  company = await newTroupe(service);
  coach = company.coach;
  song = await noiseFile(50);
  silent = await makeFile('Silent.mp4', quarters(1), PLAIN_H264);
  const track = await coach.addSong(await coach.newRoutine(), song);
  const parts = [];
  for (const [startSeconds, endSeconds] of [
    [0, 20],
    [20, 25],
    [40, 50],
  ])
    parts.push(await coach.addPart(track, { startSeconds, endSeconds }));
  await coach.addVideo(parts[0], await filmed(song, -2.5, 42));
  templateId = track.routineId;
});

async function newCopy() {
  const routine = await releasedCopy(coach, templateId, company.troupe);
  const videosFor = async (api) => (await api.get(`/routines/${routine.id}`)).videos;
  return { routine, parts: routine.parts, video: routine.videos[0], videosFor };
}

describe('placing', () => {
  it('finds the place of a run-through, which serves every part that it covers, now or later', async () => {
    const { routine, parts, video, videosFor } = await newCopy();
    expect(video).toMatchObject({
      title: 'Teacher',
      kind: 'reference',
      status: 'ready',
      partIds: [parts[0].id, parts[1].id],
    });
    expect(video.offsetSeconds).toBeCloseTo(-2.5, 2);

    const later = await coach.addPart(routine.tracks[0], { startSeconds: 25, endSeconds: 40 });
    await coach.delete(`/videos/${video.id}/parts/${parts[1].id}`);
    await coach.put(`/videos/${video.id}/parts/${parts[2].id}`);
    expect((await videosFor(coach))[0].partIds).toEqual([parts[0].id, parts[2].id, later.id]);
  });

  it('reports progress, leaves a video of another song unplaced, and keeps a place by hand when its file is made again', async () => {
    const { routine, parts } = await newCopy();
    const stream = await followEvents(service, coach, routine);
    const video = await coach.addVideo(parts[2], await filmed(await noiseFile(5, { seed: 2 }), 0, 5));
    stream.stop();
    expect(video).toMatchObject({ status: 'ready', hasSound: true, offsetSeconds: null, partIds: [parts[2].id] });
    expect(new Set(stream.events.filter(({ videoId }) => videoId === video.id).map(({ stage }) => stage))).toEqual(
      new Set(['picture', 'placement']),
    );

    await coach.patch(`/videos/${video.id}`, { offsetSeconds: 41.5 });
    await service.files.remove(fileKeys.videoFolder(video.id));
    expect((await coach.send('get', video.url)).status).toBe(409);
    expect(await coach.settled(`/videos/${video.id}`)).toMatchObject({
      status: 'ready',
      offsetSeconds: 41.5,
      heardOffsetSeconds: null,
    });
    expect((await coach.send('get', video.url)).status).toBe(200);
  });

  it('shifts videos onto a new mix, and finds the place of one that was filmed to that', async () => {
    const { routine, parts, video } = await newCopy();
    const file = await noiseFile(42, { seed: 3 });
    const early = await coach.addVideo(parts[0], await filmed(file, 7, 3));
    expect(early.offsetSeconds).toBeNull();
    const mix = await coach.addTrack(routine, file);
    await coach.post(`/tracks/${video.trackId}/replace`, { withTrackId: mix.id, offsetSeconds: 1 });
    expect((await coach.settled(`/videos/${early.id}`)).offsetSeconds).toBeCloseTo(7, 2);
    expect(await coach.get(`/videos/${video.id}`)).toMatchObject({
      trackId: mix.id,
      offsetSeconds: expect.closeTo(-1.5, 2),
      partIds: video.partIds,
    });
  });
});

describe('managing', () => {
  it('replaces a video with its name and comments, and keeps the old one in the trash until that is emptied', async () => {
    const { parts, video, videosFor } = await newCopy();
    await coach.patch(`/videos/${video.id}`, { title: 'From the front' });
    for (const atSeconds of [5, 24.5]) await coach.post(`/videos/${video.id}/comments`, { text: 'Look', atSeconds });
    const { id } = await coach.addVideo(parts[1], await filmed(song, 21, 3), `?replacesVideoId=${video.id}`);
    expect((await coach.get(`/videos/${id}/comments`)).items.map(({ atSeconds }) => atSeconds)).toEqual([
      null,
      expect.closeTo(1, 2),
    ]);
    expect(await videosFor(coach)).toMatchObject([{ id, title: 'From the front', partIds: [parts[1].id] }]);
    expect((await coach.get(`${company.path}/trash`)).items).toContainEqual(
      expect.objectContaining({ kind: 'video', id: video.id }),
    );

    await coach.delete(`${company.path}/trash`);
    for (const key of fileKeys.wholeVideo(video.id)) expect(await service.files.has(key), key).toBe(false);
  });

  it('stops converting a video that is cancelled, and leaves nothing of it', async () => {
    const { parts } = await newCopy();
    await waitUntil(async () => (await service.queue.countUnfinished()) === 0);
    // Two frames that stand for 25 minutes of full HD: quick to make, and far too slow to finish converting.
    const file = await makeFile(
      'slow.mkv',
      quarters(1500, { size: '1920x1080', rate: 0.001 }),
      '-vf setpts=N*1500/TB,settb=1/1000 -r 30 -vsync vfr -c:v mjpeg',
    );
    const { body: video } = await coach.send('post', `/parts/${parts[0].id}/videos`).attach('file', file);
    await waitUntil(async () => (await service.files.list(`drafts/${service.files.drafts.name}`)).length > 0);
    await coach.delete(`/videos/${video.id}`);
    await expect.poll(() => service.queue.countUnfinished()).toBe(0);
    expect(await service.files.list(`drafts/${service.files.drafts.name}`)).toEqual([]);
    for (const key of fileKeys.wholeVideo(video.id)) expect(await service.files.has(key), key).toBe(false);
  });

  it('remembers the mirror for each person, and takes references and their comments along in a zip', async () => {
    const { routine, parts, video, videosFor } = await newCopy();
    await coach.put(`/videos/${video.id}/view`, { isMirrored: true });
    await coach.post(`/videos/${video.id}/comments`, { text: 'Watch the arms', atSeconds: 4 });
    await company.dancer.addVideo(parts[0], silent);
    expect((await videosFor(company.dancer)).map(({ isMirrored }) => isMirrored)).toEqual([false, false]);

    const zipOf = (query) => coach.bytes(`/routines/${routine.id}/export${query}`);
    expect(Object.keys(await unzip(await zipOf('?videos=omit'))).join()).not.toContain('videos/');
    const { body: imported } = await coach.send('post', '/routines/import').attach('file', await zipOf(''), 'show.zip');
    expect(imported.videos).toHaveLength(1);
    expect(await coach.settled(`/videos/${imported.videos[0].id}`)).toMatchObject({
      ...{ title: 'Teacher', status: 'ready', offsetSeconds: video.offsetSeconds, isMirrored: true, commentCount: 1 },
      partIds: imported.parts.slice(0, 2).map(({ id }) => id),
    });
  });
});

describe('who sees what', () => {
  it('shows a take and its comments to its dancer and the coaches alone, and in no other troupe', async () => {
    const { routine, parts, videosFor } = await newCopy();
    const [dancer, other] = [await company.join('dancer'), company.dancer];
    const take = await dancer.addVideo(parts[0], silent);
    const comment = await coach.post(`/videos/${take.id}/comments`, { text: 'Later on 3', atSeconds: 0.5 });
    expect(take).toMatchObject({ kind: 'take', dancer: { id: dancer.user.id }, canEdit: true });
    expect((await dancer.get(`/videos/${take.id}/comments`)).items).toEqual([comment]);
    expect(
      (await coach.send('post', `/videos/${take.id}/comments`, { text: 'After the end', atSeconds: 9 })).status,
    ).toBe(400);

    const kindsFor = async (api) => (await videosFor(api)).map(({ kind }) => kind).join();
    expect([await kindsFor(dancer), await kindsFor(coach), await kindsFor(other)]).toEqual([
      'reference,take',
      'reference,take',
      'reference',
    ]);
    for (const path of [`/videos/${take.id}`, take.url, take.posterUrl, `/videos/${take.id}/comments`]) {
      expect((await other.send('get', path)).status, path).toBe(404);
    }
    expect((await other.send('delete', `/comments/${comment.id}`)).status).toBe(404);
    expect((await other.get(`/parts/${parts[0].id}/comments`)).items).toEqual([]);

    const { token } = await coach.post(`/routines/${routine.id}/shares`, {});
    expect((await clientFor(service).send('get', `/shared/${token}/videos/${take.id}/file`)).status).toBe(404);

    await dancer.delete(`/videos/${take.id}`);
    expect((await coach.send('post', `/videos/${take.id}/restore`)).status).toBe(404);
    await dancer.post(`/videos/${take.id}/restore`);

    await coach.post(`/routines/${routine.id}/transfer`, {
      troupeId: (await coach.post('/troupes', { name: 'Other' })).id,
    });
    expect(await kindsFor(coach)).toBe('reference');
    await coach.delete(`${company.path}/trash`);
    expect(await service.files.has(fileKeys.videoOriginal(take.id))).toBe(false);
  });

  it('gives a visitor no more of a run-through than of the song, still in its place, also in a copy', async () => {
    const { routine, parts, video } = await newCopy();
    const { token } = await coach.post(`/routines/${routine.id}/shares`, {
      partIds: [parts[1].id],
      allowsDownloads: true,
    });
    const visitor = clientFor(service);
    const [shared] = (await visitor.get(`/shared/${token}`)).videos;
    expect(shared).toMatchObject({ partIds: [parts[1].id], posterUrl: null, offsetSeconds: expect.closeTo(11.75, 2) });
    for (const path of ['file', 'poster', 'file?cut=0-40']) {
      expect((await visitor.send('get', `/shared/${token}/videos/${video.id}/${path}`)).status, path).toBe(404);
    }

    const bytes = await visitor.bytes(shared.url);
    const [picture] = (await probe(bytes)).streams;
    // Every frame in the file, shown or not: from 10.25 s before the part to 5.25 s after it.
    expect(picture.nb_frames / 15).toBeLessThanOrEqual(20.5);
    const lag = lagOf(
      await decode(await coach.bytes(video.url)),
      22 - video.offsetSeconds,
      await decode(bytes),
      22 - shared.offsetSeconds,
    );
    expect(Math.abs(lag)).toBeLessThan(100);

    const elsewhere = await coach.addPart(await coach.addSong(routine, await noiseFile(2)));
    await coach.put(`/videos/${video.id}/parts/${elsewhere.id}`);
    const other = await coach.post(`/routines/${routine.id}/shares`, { partIds: [elsewhere.id] });
    expect((await visitor.get(`/shared/${other.token}`)).videos).toEqual([]);

    const copy = await coach.post(`/shared/${token}/copy`);
    const copied = await coach.settled(`/videos/${copy.videos[0].id}`);
    expect(copied.offsetSeconds - copy.parts[0].startSeconds).toBeCloseTo(11.75 - 20, 2);
    expect(copied.partIds).toEqual([copy.parts[0].id]);
  });
});
