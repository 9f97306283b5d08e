import { fileKeys } from '@runthrough/server';
import { centroidHertzOf, evenGainOf, trimToSpeech } from '@runthrough/shared';
import { beforeAll, describe, expect, it } from 'vitest';
import { recordingJob } from '../../apps/worker/src/recordings/recording-job.ts';
import { clientFor } from '../support/client.ts';
import { decode, lagOf, noiseFile, RATE, saveFile } from '../support/media.ts';
import { sharedService, withSettings } from '../support/service.ts';
import { joined, over, room, speech, tone, wavOf } from '../support/sounds.ts';
import { newTroupe } from '../support/troupe.ts';

const service = sharedService();
const spoken = over(room(6), [1.5, speech(1)], [3.5, speech(0.75)]);

let company;
let coach;
let file;
let templateId;
beforeAll(async () => {
  company = await newTroupe(service);
  coach = company.coach;
  file = await wavOf('Voice memo.wav', spoken);
  const routine = await coach.newRoutine('Show', { troupeId: company.troupe.id });
  const part = await coach.addPart(await coach.addSong(routine, await noiseFile(10)), { endSeconds: 8 });
  const move = await coach.post(`/parts/${part.id}/moves`, { title: 'Turn', atSeconds: 2 });
  await coach.addRecording(`/routines/${routine.id}`, file, { title: 'Spot', moveId: move.id, isCue: true });
  await coach.addRecording(`/routines/${routine.id}`, file, { partId: part.id, atSeconds: 6, isCue: true });
  templateId = routine.id;
});

async function newCopy() {
  const { id } = await coach.post(`/routines/${templateId}/duplicate`);
  const routine = await coach.patch(`/routines/${id}`, { isDraft: false });
  const recordingsFor = async (api = coach) => (await api.get(`/routines/${id}`)).recordings;
  return { routine, path: `/routines/${id}`, part: routine.parts[0], recordings: routine.recordings, recordingsFor };
}

const near = (seconds, within = 0.2) => expect.toSatisfy((value) => Math.abs(value - seconds) <= within);

describe('a recording', () => {
  it('has its speech found, is trimmed to that without losing anything, and becomes a song as trimmed', async () => {
    const { routine, recordings } = await newCopy();
    const [, { id, speech: found, title, durationSeconds }] = recordings;
    expect([title, durationSeconds]).toEqual(['Voice memo', 6]);
    expect(found).toEqual([
      { startSeconds: near(1.5, 0.05), endSeconds: near(2.55) },
      { startSeconds: near(3.5, 0.05), endSeconds: near(4.3) },
    ]);

    const trim = trimToSpeech(found, 6);
    const trimmed = await coach.patch(`/recordings/${id}`, { trim });
    const kept = await decode(await coach.bytes(trimmed.audioUrl));
    expect(kept.length / RATE).toEqual(near(trim.endSeconds - trim.startSeconds, 0.03));
    expect(lagOf(spoken, 1.55, kept, 1.55 - trim.startSeconds)).toBe(0);
    expect((await coach.bytes(trimmed.wholeAudioUrl)).length).toBeGreaterThan(
      (await coach.bytes(trimmed.cueUrl)).length,
    );
    await coach.send('patch', `/recordings/${id}`, { trim: { startSeconds: 7, endSeconds: 9 } }).expect(400);

    const track = await coach.post(`/recordings/${id}/track`, { routineId: routine.id });
    expect(await coach.settled(`/tracks/${track.id}`)).toMatchObject({
      title,
      durationSeconds: near(kept.length / RATE, 0.01),
    });
  });

  it('follows its move, a split and a new mix, and hides in the trash with them', async () => {
    const { routine, path, part, recordingsFor } = await newCopy();
    const places = async () => (await recordingsFor()).map(({ partId, atSeconds }) => [partId === part.id, atSeconds]);
    await coach.patch(`/moves/${part.moves[0].id}`, { atSeconds: 3 });
    await coach.post(`${path}/parts`, {
      trackId: part.trackId,
      startSeconds: 5,
      endSeconds: 8,
      splitFromPartId: part.id,
    });
    expect(await places()).toEqual([
      [true, 3],
      [false, 6],
    ]);
    const mix = await coach.addSong(routine, await noiseFile(10));
    await coach.post(`/tracks/${part.trackId}/replace`, { withTrackId: mix.id, offsetSeconds: 1 });
    await coach.delete(`/moves/${part.moves[0].id}`);
    expect(await places()).toEqual([[false, 7]]);
    await coach.post(`/moves/${part.moves[0].id}/restore`);
    expect((await places())[0]).toEqual([true, 4]);
  });

  it('is private when a dancer makes it, is added once, and is never published', async () => {
    const { path, part, recordingsFor } = await newCopy();
    const { dancer, owner } = company;
    const note = await dancer.addRecording(path, file, { partId: part.id });
    expect(note).toMatchObject({ isPrivate: true, canEdit: true, cueUrl: null });
    expect((await dancer.addRecording(path, file, { partId: part.id })).id).toBe(note.id);
    expect((await recordingsFor(dancer)).map(({ canEdit }) => canEdit)).toEqual([false, false, true]);
    expect(await recordingsFor(owner)).toHaveLength(2);
    for (const url of [`/recordings/${note.id}`, note.audioUrl, note.peaksUrl])
      await owner.send('get', url).expect(404);

    await dancer.delete(`/recordings/${note.id}`);
    expect(JSON.stringify(await owner.get(`${company.path}/trash`))).not.toContain(note.id);
    await dancer.post(`/recordings/${note.id}/restore`);
    const elsewhere = await coach.post('/troupes', { name: 'Other' });
    for (const troupeId of [elsewhere.id, company.troupe.id]) await coach.post(`${path}/transfer`, { troupeId });
    await coach.patch(path, { isDraft: false });
    expect(await recordingsFor(dancer)).toHaveLength(3);
    const { token } = await coach.post(`${path}/shares`, {});
    expect(JSON.stringify(await clientFor(service).get(`/shared/${token}`))).not.toMatch(/recording|Spot/);
  });

  it('goes along in a zip, with its move, its moment and its trim', async () => {
    const { path, recordings } = await newCopy();
    const trim = { startSeconds: 1, endSeconds: 3 };
    await coach.patch(`/recordings/${recordings[0].id}`, { trim });
    const zip = await coach.bytes(`${path}/export`);
    const { body: imported } = await coach.send('post', '/routines/import').attach('file', zip, 'a.zip').expect(201);
    const [part] = imported.parts;
    expect(imported.recordings).toMatchObject([
      { title: 'Spot', partId: part.id, moveId: part.moves[0].id, atSeconds: 2, isCue: true, trim },
      { partId: part.id, moveId: null, atSeconds: 6, isCue: true, trim: null },
    ]);
    expect((await coach.settled(`/recordings/${imported.recordings[0].id}`)).speech).toEqual(recordings[0].speech);
  });

  it('stands alone in a folder for the coaches, mends itself, and takes its files along when the trash is emptied', async () => {
    const folder = await coach.post(`${company.path}/folders`, { title: 'Ideas' });
    const silent = await wavOf('Nothing.wav', new Float32Array(RATE));
    const { id, ...recording } = await coach.addRecording(company.path, silent, { folderId: folder.id });
    expect(recording).toMatchObject({ status: 'ready', routineId: null, speech: [], loudness: null });
    const idsIn = async (query) => (await coach.get(`${company.path}/recordings${query}`)).items.map((item) => item.id);
    expect([await idsIn(''), await idsIn(`?folderId=${folder.id}`)]).toEqual([[], [id]]);
    expect((await coach.get(`${company.path}/folders`)).items).toMatchObject([{ recordingCount: 1 }]);
    await company.dancer.send('get', recording.audioUrl).expect(404);

    await service.files.remove(fileKeys.recordingAudio(id));
    await coach.send('get', recording.audioUrl).expect(409);
    await coach.bytes((await coach.settled(`/recordings/${id}`)).audioUrl);

    await coach.delete(`/folders/${folder.id}`);
    await coach.send('get', `/recordings/${id}`).expect(404);
    await coach.delete(`${company.path}/trash`);
    expect(service.storedFiles().filter((key) => key.includes(id))).toEqual([]);
  });

  it('keeps its original when preparing it fails, however often', async () => {
    const { recordings } = await newCopy();
    const { id } = recordings[0];
    await service.db.recording.update({ where: { id }, data: { status: 'processing' } });
    for (const _ of [1, 2])
      await recordingJob.giveUp(service, { recordingId: id }, new Error('No space left on device'));
    expect((await coach.get(`/recordings/${id}`)).error.message).toContain('disk space');
    await coach.post(`/recordings/${id}/retry`);
    expect((await coach.settled(`/recordings/${id}`)).status).toBe('ready');
  });

  it('is refused with the reason when it holds no sound, has no place, or does not fit', async () => {
    const { path, part } = await newCopy();
    const reasonFor = async (query, content = file) =>
      (await coach.send('post', `${path}/recordings`).query(query).attach('file', content)).body.detail;
    expect(await reasonFor({}, await saveFile('a.wav', ''))).toContain('empty');
    expect(await reasonFor({ isCue: true })).toContain('a part or a move');
    expect(await reasonFor({ partId: part.id, atSeconds: 11 })).toContain('within the song');
    expect(await reasonFor({ trimStartSeconds: 2, trimEndSeconds: 1 })).toContain('must keep');
    withSettings(service, { TROUPE_QUOTA_MB: '1' });
    expect(await reasonFor({})).toContain('TROUPE_QUOTA_MB');
  });
});

it('measures a track’s loudness and brightness, and gives a visitor those of the published music', async () => {
  // By EBU Tech 3341, a 1 kHz tone on both channels has as many LUFS as it has dBFS.
  const level = tone(3, 1000, -23);
  const even = await coach.addTrack(await coach.newRoutine(), await wavOf('a.wav', level, level));
  expect(even.loudness).toEqual({ integratedLufs: near(-23, 0.1), peakDbfs: near(-23, 0.1) });
  expect(20 * Math.log10(evenGainOf(even.loudness))).toEqual(near(7, 0.1));
  expect(evenGainOf({ integratedLufs: -30, peakDbfs: -0.5 })).toBe(1);

  const sweep = joined(tone(1, 200, -12), new Float32Array(RATE), tone(11, 5000, -12));
  const track = await coach.addTrack(await coach.newRoutine(), await wavOf('b.wav', sweep));
  const centroids = await coach.bytes(track.centroidsUrl);
  expect(centroids).toHaveLength(130);
  expect([centroidHertzOf(centroids[5]), centroids[15], centroidHertzOf(centroids[25])]).toEqual([
    near(200, 20),
    0,
    near(5000, 150),
  ]);

  await coach.addPart(track, { startSeconds: 12 });
  const { token } = await coach.post(`/routines/${track.routineId}/shares`, {});
  const visitor = clientFor(service);
  const [published] = (await visitor.get(`/shared/${token}`)).tracks;
  const shown = await visitor.bytes(published.centroidsUrl);
  expect([published.loudness, shown[5], shown[125]]).toEqual([track.loudness, 0, centroids[125]]);
});
