import { rm } from 'node:fs/promises';
import { fileKeys } from '@runthrough/server';
import { cleanUp } from '@runthrough/worker';
import { PNG } from 'pngjs';
import { beforeAll, expect, it } from 'vitest';
import { centsOff, MARK_DELAY_SECONDS, markedSongFile, markTimes, soundsIn } from '../audio/measure.ts';
import { decode, decodeAll, lagOf, noiseFile, probe } from '../support/media.ts';
import { sharedService, withSettings } from '../support/service.ts';
import { joined, rmsDbfsBetween, tone, wavOf } from '../support/sounds.ts';
import { AWKWARD_TITLES } from '../support/texts.ts';
import { newTroupe } from '../support/troupe.ts';

const service = sharedService();
let people;
let api;
let track;
let parts;

beforeAll(async () => {
  people = await newTroupe(service);
  api = people.coach;
  const routine = await api.newRoutine('Show', { troupeId: people.troupe.id });
  await api.patch(`/routines/${routine.id}`, { isDraft: false });
  track = await api.addSong(routine, await markedSongFile(45));
  await api.patch(`/tracks/${track.id}/grid/corrections`, { tempo: { bpm: 120, countOneSeconds: 0.25 } });
  parts = [await newPart(track, 'Verse', 2.75, 5.25), await newPart(track, 'Chorus', 20.75, 22.25)];
});

const newPart = ({ id, routineId }, title, startSeconds?, endSeconds?) =>
  api.post(`/routines/${routineId}/parts`, { trackId: id, title, startSeconds, endSeconds });

async function made(path, fields, client = api) {
  const tape = await client.settled(`/tapes/${(await client.post(path, fields)).id}`);
  expect(tape).toMatchObject({ status: 'ready', error: null });
  return { ...tape, bytes: await client.bytes(tape.audioUrl) };
}
const tapeOf = (fields, client?) => made(`/parts/${parts[0].id}/tapes`, fields, client);
const refusalOf = async (path, fields) => (await api.send('post', path, fields)).body;

function expectTimes(heard, planned, toleranceSeconds) {
  expect(heard).toHaveLength(planned.length);
  expect(Math.max(...heard.map((time, index) => Math.abs(time - planned[index])))).toBeLessThan(toleranceSeconds);
}

it('gives one pass a rate with rests between, each on time and in tune, and a chapter for each', async () => {
  const rates = [0.5, 0.25, 0.55, 1, 1.25];
  const tape = await tapeOf({ rates, restSeconds: 0.7 });
  const starts = rates.map((_, pass) => rates.slice(0, pass).reduce((sum, rate) => sum + 2.5 / rate + 0.7, 0));
  const sound = await decode(tape.bytes);

  const marks = rates.flatMap((rate, pass) =>
    [0.25, 1.25, 2.25].map((at) => starts[pass] + (at + MARK_DELAY_SECONDS) / rate),
  );
  expectTimes(
    markTimes(sound).filter((time) => marks.some((mark) => Math.abs(mark - time) < 0.1)),
    marks,
    0.005,
  );
  for (const [pass, rate] of rates.entries()) {
    expect(Math.abs(centsOff(sound, starts[pass] + 0.45 / rate, starts[pass] + 1.05 / rate))).toBeLessThan(5);
    if (pass > 0) expect(rmsDbfsBetween(sound, starts[pass] - 0.5, starts[pass] - 0.2)).toBeLessThan(-70);
  }

  const { format, streams, chapters } = await probe(tape.bytes);
  expect(streams.filter(({ codec_type }) => codec_type === 'audio')).toMatchObject([
    { codec_name: 'aac', profile: 'LC' },
  ]);
  expect(Number(format.duration)).toBeCloseTo(starts[4] + 2, 1);
  expect(tape.durationSeconds).toBeCloseTo(starts[4] + 2, 5);
  expect(format.tags).toMatchObject({ title: 'Verse', album: 'Show' });
  expect(chapters.map(({ tags }) => tags.title)).toEqual(
    [50, 25, 55, 100, 125].map((percent, pass) => `Pass ${pass + 1} of 5 at ${percent}%`),
  );
  expectTimes(
    chapters.map((chapter) => Number(chapter.start_time)),
    starts,
    0.001,
  );
  expectTimes(
    tape.chapters.map((chapter) => chapter.musicStartSeconds),
    starts,
    1e-6,
  );
  expect(tape.bytes.indexOf('moov')).toBeLessThan(tape.bytes.indexOf('mdat'));
  expect(PNG.sync.read(await api.bytes(tape.artworkUrl))).toMatchObject({ width: 512, height: 512 });
});

it('holds the countdown, the count-in, the lead-in, the ramp and the click', async () => {
  const silence = await api.addSong(await api.newRoutine(), await wavOf('silence.wav', tone(6, 1, -200)));
  await api.patch(`/tracks/${silence.id}/grid/corrections`, { tempo: { bpm: 120, countOneSeconds: 0 } });
  const tape = await made(`/parts/${(await newPart(silence, 'Still', 2, 3)).id}/tapes`, {
    ...{ countdownSeconds: 2, countInCounts: 2, leadInCounts: 1, hasClick: true, restSeconds: 1, passes: 2 },
    ramp: { startPercent: 50, targetPercent: 100, stepPercent: 50, passesPerStep: 1 },
  });
  const [countdown, slowPass, fullPass] = [
    [0, 1],
    [2, 3, 4, 5, 6],
    [8, 8.5, 9, 9.5, 10],
  ];
  const onsets = soundsIn((await decode(tape.bytes)).map((sample) => (Math.abs(sample) > 0.05 ? sample : 0)));
  expectTimes(
    onsets.map(([start]) => start),
    [...countdown, ...slowPass, ...fullPass],
    0.002,
  );
  expect(tape.chapters).toMatchObject([
    { startSeconds: 0, musicStartSeconds: 4, speedPercent: 50 },
    { startSeconds: 8, musicStartSeconds: 9, speedPercent: 100 },
  ]);
});

it('speaks cues at their own speed over ducked music, and keeps a tape with a private one to its maker', async () => {
  const { dancer } = people;
  const voice = await wavOf('cue.wav', joined(tone(0.5, 1, -200), tone(0.5, 1500, -13)));
  const query = { partId: parts[0].id, atSeconds: 3.1, isCue: true };
  const cue = await dancer.addRecording(`/routines/${track.routineId}`, voice, query);
  const tape = await tapeOf({ rates: [0.5], hasCues: true }, dancer);
  const sound = await decode(tape.bytes);
  const [before, underSilence, underVoice] = [0.1, 0.85, 1.3].map((from) => rmsDbfsBetween(sound, from, from + 0.3));
  expect(underSilence - before).toBeCloseTo(-12, 0);
  expect(underVoice - underSilence).toBeGreaterThan(8);
  expect(rmsDbfsBetween(sound, 2.7, 3) - before).toBeCloseTo(0, 0);

  await api.send('get', tape.audioUrl).expect(404);
  await dancer.delete(`/recordings/${cue.id}`);
  await dancer.send('get', tape.audioUrl).expect(404);
});

it('shares one file between equal orders, makes it again when the cache has dropped it, and forgets it in time', async () => {
  const order = { rates: [1, 1], restSeconds: 0.25 };
  const path = `/parts/${(await newPart(await api.addSong({ id: track.routineId }, await noiseFile(8)), 'Hiss', 0, 2.5)).id}/tapes`;
  const [first, second] = await Promise.all([api.post(path, order), people.dancer.post(path, order)]);
  expect(second.id).toBe(first.id);
  const tape = await made(path, order);
  expect((await api.send('get', tape.audioUrl).set('range', 'bytes=0-1')).status).toBe(206);

  // Room for one such tape, and not for two.
  withSettings(service, { CACHE_MB: '0.125' });
  const other = await made(path, { ...order, restSeconds: 0.26 });
  const cached = () => service.storedFiles().filter((key) => key.startsWith('cache'));
  expect(cached()).toEqual([fileKeys.tape(other.id)]);
  expect(await api.get(`/tapes/${tape.id}`)).toMatchObject({ status: 'processing', audioUrl: null });
  expect(await api.bytes((await api.settled(`/tapes/${tape.id}`)).audioUrl)).toEqual(tape.bytes);
  expect((await refusalOf(path, { rates: [0.25] })).detail).toContain('CACHE_MB');

  await service.db.tape.update({ where: { id: tape.id }, data: { orderedAt: new Date(Date.now() - 31 * 86_400_000) } });
  await cleanUp(service);
  await api.send('get', `/tapes/${tape.id}`).expect(404);
  expect(cached()).toEqual([]);
});

it('refuses what cannot be made, and says why', async () => {
  const path = `/parts/${parts[0].id}/tapes`;
  // Twelve rests of five minutes, and 13 passes.
  expect((await refusalOf(path, { passes: 13, restSeconds: 300 })).detail).toContain('at most 60 minutes');
  expect((await refusalOf(path, { rates: [75] })).detail).toContain('must be from 0.25 to 2');
  expect((await refusalOf(path, { rates: [] })).detail).toContain('at least one');
  expect((await refusalOf(`/routines/${(await api.newRoutine()).id}/show-mixes`, {})).detail).toContain('no parts');
});

it('says so when a tape fails, and tries again with the next order', async () => {
  const song = await api.addSong(await api.newRoutine(), await noiseFile(1));
  const path = `/parts/${(await newPart(song, 'All')).id}/tapes`;
  await rm(service.files.pathOf(fileKeys.original(song.id)));
  const failed = await api.settled(`/tapes/${(await api.post(path, { rates: [1] })).id}`);
  expect(failed).toMatchObject({ status: 'failed', error: { message: expect.stringContaining('could not prepare') } });
  await service.files.copy(fileKeys.trackAudio(song.id), fileKeys.original(song.id));
  expect((await made(path, { rates: [1] })).id).toBe(failed.id);
});

it('mixes a show in each format, with the parts in order, to the sample, and titles as they were typed', async () => {
  const title = `${AWKWARD_TITLES[1]} \\`;
  const [file, routine] = [await noiseFile(8), await api.newRoutine(title)];
  const song = await api.addSong(routine, file);
  const titles = [AWKWARD_TITLES[2], AWKWARD_TITLES[5], '[CHAPTER]\nSTART=1'];
  for (const [index, range] of [
    [5, 6],
    [6, 7.5],
    [1, 2],
  ].entries())
    await newPart(song, titles[index], ...range);

  const mixes = await Promise.all(
    ['wav', 'm4a', 'mp3'].map((format) => made(`/routines/${routine.id}/show-mixes`, { format })),
  );
  const {
    sounds: [source, ...sounds],
    log,
  } = await decodeAll(file, ...mixes.map(({ bytes }) => bytes));
  expect(log.match(/(?<=Audio: )(pcm_s16le|aac|mp3)/g).slice(1, 4)).toEqual(['pcm_s16le', 'aac', 'mp3']);
  for (const sound of sounds)
    expect(
      [
        [5.1, 0.1],
        [5.95, 0.95],
        [1.01, 2.51],
      ].map(([from, at]) => lagOf(source, from, sound, at)),
    ).toEqual([0, 0, 0]);

  const { format, chapters } = await probe(mixes[1].bytes);
  expect(format.tags.title.trim()).toBe(title);
  expect(chapters.map(({ tags }) => tags.title)).toEqual([titles[0], titles[1], '[CHAPTER] START=1']);
  const { headers } = await api.send('get', mixes[2].downloadUrl).responseType('blob');
  expect([headers['content-type'], headers['content-disposition']]).toEqual([
    'audio/mpeg',
    expect.stringMatching(/^attachment.*\.mp3$/),
  ]);
});

it('gives a show a start beep, crossfades, and one loudness for what it uses of each song', async () => {
  const routine = await api.newRoutine();
  const loud = await api.addSong(routine, await wavOf('loud.wav', tone(3, 700, -4)));
  const quietThenLoud = await wavOf('quiet.wav', joined(tone(4, 900, -30), tone(2, 900, -3)));
  await newPart(loud, 'Loud');
  await newPart(await api.addSong(routine, quietThenLoud), 'Quiet', 1, 4);
  const wishes = { format: 'wav', hasStartBeep: true, crossfadeSeconds: 1, evensOutLoudness: true };
  const mix = await made(`/routines/${routine.id}/show-mixes`, wishes);
  const sound = await decode(mix.bytes);

  expectTimes(soundsIn(sound).flat(), [0.5, 0.9, 2.5, 8.5], 0.002);
  expect(mix.chapters.map((chapter) => chapter.musicStartSeconds)).toEqual([2.5, 5.5]);
  const levels = [3, 4.7, 4.95, 5.2, 7].map((from) => rmsDbfsBetween(sound, from, from + 0.1));
  expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(1);
  const hertzAt = (seconds) => Math.round((440 * 2 ** (centsOff(sound, seconds, seconds + 0.1) / 1200)) / 100) * 100;
  expect([4.6, 5.3].map(hertzAt)).toEqual([700, 900]);
});
