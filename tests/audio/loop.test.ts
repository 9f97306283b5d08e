import { beforeAll, expect, it } from 'vitest';
import { sharedBrowser } from '../support/browser.ts';
import { signUp } from '../support/client.ts';
import { decode, lagOf, makeFile, noiseFile, RATE } from '../support/media.ts';
import { sharedService } from '../support/service.ts';
import { loadEngine, STARTS_AT } from './engine.ts';
import { largestDifference } from './measure.ts';

const service = sharedService();
const openPage = sharedBrowser();
const FIRST_FRAME = Math.round(STARTS_AT * RATE);
const SEAM_FRAMES = 240;

let api;
let track;
let song;
beforeAll(async () => {
  api = await signUp(service);
  const file = await noiseFile(100);
  song = await decode(file);
  track = await api.addTrack(await api.newRoutine(), file);
});

async function render(parts, settings, seconds, tracks = [track]) {
  const engine = await loadEngine(await openPage(service, { user: api.user }));
  return { engine, sound: await engine.render({ parts, tracks, settings, seconds }) };
}

it('plays 50 passes with no sample lost or added', async () => {
  const part = await api.addPart(track, { startSeconds: 12.3456, endSeconds: 13.0789 });
  const { engine, sound } = await render([part], { passes: 50 }, 38);

  const clip = await engine.decodeFile(part.audioUrl);
  const passFrames = Math.round(part.endSeconds * RATE) - Math.round(part.startSeconds * RATE);
  const offset = Math.round(Math.round(part.startSeconds * RATE) - part.audioStartSeconds * RATE);
  // In the last 5 ms of a pass, the music that leads up to the part is faded in over it.
  const expectedPass = Float32Array.from({ length: passFrames }, (_, frame) => {
    const faded = Math.max(0, 1 - (passFrames - frame) / SEAM_FRAMES);
    return (1 - faded) * clip[offset + frame] + (faded && faded * clip[offset + frame - passFrames]);
  });

  for (let pass = 0; pass < 50; pass++) {
    const compared = pass < 49 ? passFrames : passFrames - SEAM_FRAMES;
    const heard = sound.subarray(FIRST_FRAME + pass * passFrames).subarray(0, compared);
    expect(largestDifference(heard, expectedPass.subarray(0, compared)), `pass ${pass + 1}`).toBeLessThan(1e-4);
  }
  expect(sound.findLastIndex((sample) => sample !== 0)).toBe(FIRST_FRAME + 50 * passFrames - 1);
  // And that is the song itself, from the very sample that was asked for.
  expect(Math.abs(lagOf(song, part.startSeconds, sound, STARTS_AT))).toBeLessThanOrEqual(1);
});

it('does not click at a seam that cuts a tone at its worst', async () => {
  const tone = await api.addTrack(
    await api.newRoutine(),
    await makeFile('a.wav', '-f lavfi -i sine=f=100:d=3,volume=4'),
  );
  // From a crest to a trough: a bare cut would jump by the whole height of the wave.
  const part = await api.addPart(tone, { startSeconds: 1.0025, endSeconds: 1.5075 });
  const { sound } = await render([part], { passes: 4 }, 3, [tone]);
  expect(Math.max(...sound.subarray(RATE, RATE + 2000))).toBeGreaterThan(0.45);
  expect(largestDifference(sound.subarray(1), sound.subarray(0, -1))).toBeLessThan(0.02);
});

it('plays and loops a part too long to hold decoded, with every slice in its place', async () => {
  const part = await api.addPart(track);
  const { sound } = await render([part], {}, 103);
  for (const seconds of [0.01, 27.25, 27.4, 54.55, 81.9, 99.8])
    expect(lagOf(song, seconds, sound, STARTS_AT + seconds)).toBe(0);
  expect(lagOf(song, 1, sound, STARTS_AT + 101)).toBe(0);
});

it('runs adjoining parts as the song itself, with nothing to hear at the joins', async () => {
  const parts = [];
  for (const [startSeconds, endSeconds] of [
    [40, 41.234],
    [41.234, 55.5],
    [55.5, 57],
  ]) {
    parts.push(await api.addPart(track, { startSeconds, endSeconds }));
  }
  const { sound } = await render(parts, { passes: 1 }, 17.5);
  for (const seconds of [40, 41.2, 55.45, 56.8]) {
    expect(Math.abs(lagOf(song, seconds, sound, STARTS_AT + seconds - 40))).toBeLessThanOrEqual(1);
  }
  expect(sound.findLastIndex((sample) => sample !== 0)).toBe(FIRST_FRAME + 17 * RATE - 1);
});

it('runs from one file into the next without a gap or a dip', async () => {
  const routine = await api.newRoutine();
  const tone = await makeFile('a.wav', '-f lavfi -i sine=f=200:d=2:r=48000,volume=4');
  const tracks = [];
  for (const trim of ['end=1.00125', 'start=1.00125']) {
    tracks.push(await api.addTrack(routine, await makeFile('a.wav', ['-i', tone], `-af atrim=${trim}`)));
  }
  const parts = [await api.addPart(tracks[0]), await api.addPart(tracks[1])];
  const { sound } = await render(parts, { passes: 1 }, 2.5, tracks);
  const expected = (await decode(tone)).subarray(0.99 * RATE, 1.01 * RATE);
  const errors = expected.map((sample, frame) => sample - sound[FIRST_FRAME + 0.99 * RATE + frame]);
  // The files meet on a crest, where a fade would leave an error of 0.25 or more. AAC is a little rough at a hard edge.
  expect(Math.hypot(...errors) / Math.hypot(...expected)).toBeLessThan(0.1);
  expect(sound.findLastIndex((sample) => sample !== 0)).toBe(FIRST_FRAME + 2 * RATE - 1);
});
