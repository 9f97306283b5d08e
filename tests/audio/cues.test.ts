import { beforeAll, expect, it } from 'vitest';
import { sharedBrowser } from '../support/browser.ts';
import { signUp } from '../support/client.ts';
import { RATE } from '../support/media.ts';
import { sharedService } from '../support/service.ts';
import { tone, wavOf } from '../support/sounds.ts';
import { loadEngine, STARTS_AT } from './engine.ts';
import { markedSongFile, TONE_HERTZ } from './measure.ts';

const service = sharedService();
const openPage = sharedBrowser();
const CUE_HERTZ = 1500;
const SONG_DBFS = 20 * Math.log10(0.2);

let api;
let material;
let url;
beforeAll(async () => {
  api = await signUp(service);
  const track = await api.addSong(await api.newRoutine(), await markedSongFile(45));
  material = { tracks: [track], parts: [await api.addPart(track, { startSeconds: 1, endSeconds: 4 })] };
  url = (await api.addRecording(`/routines/${track.routineId}`, await wavOf('a.wav', tone(1, CUE_HERTZ, -20))))
    .audioUrl;
});

/** The level of one pitch in the twentieth of a second from a moment of the timeline. */
function dbfsAt(sound, hertz, seconds) {
  const samples = sound.subarray(Math.round((STARTS_AT + seconds) * RATE)).subarray(0, RATE / 20);
  const along = (wave) =>
    samples.reduce((sum, sample, at) => sum + sample * wave((2 * Math.PI * hertz * at) / RATE), 0);
  return 20 * Math.log10((2 * Math.hypot(along(Math.sin), along(Math.cos))) / samples.length);
}

const near = (dbfs) => expect.toSatisfy((value) => Math.abs(value - dbfs) < 0.5);

it.each([100, 75])(
  'plays a cue at its moment of each pass at %i percent, over an evened song that ducks',
  async (speedPercent) => {
    const engine = await loadEngine(await openPage(service, { user: api.user, isSecure: true }));
    const cues = [
      { url: `${url}-gone`.replace('recordings', 'nothing'), atSeconds: 1.1, gain: 1 },
      { url, atSeconds: 1.6, gain: 2 },
    ];
    const sound = await engine.render({ ...material, settings: { speedPercent }, gain: 0.5, cues, seconds: 8.1 });
    for (const pass of [0, 1]) {
      const at = ((3 * pass + 0.6) * 100) / speedPercent;
      const levels = (hertz, ...offsets) => offsets.map((offset) => dbfsAt(sound, hertz, at + offset));
      const [before, first, last, after] = levels(CUE_HERTZ, -0.06, 0.01, 0.94, 1.03);
      expect([first, last]).toEqual([near(-14), near(-14)]);
      expect(Math.max(before, after)).toBeLessThan(-45);
      expect(levels(TONE_HERTZ, -0.3, 0.1, 0.8, 2)).toEqual([6, 18, 18, 6].map((down) => near(SONG_DBFS - down)));
    }
  },
);

it('takes a cue up again after a change, lets two of one moment take turns, and hears the last one out', async () => {
  const engine = await loadEngine(await openPage(service, { user: api.user }));
  const cues = [2, 1].map((gain) => ({ url, atSeconds: 2.5, gain }));
  const script = [[2, 'update', { restSeconds: 1 }]];
  const sound = await engine.render({ ...material, settings: { passes: 1 }, cues, script, seconds: 3.9 });
  const levels = [1.6, 2.2, 2.6, 3.4, 3.6].map((seconds) => dbfsAt(sound, CUE_HERTZ, seconds));
  expect(levels.slice(0, 4)).toEqual([-14, -14, -20, -20].map(near));
  expect(levels[4]).toBeLessThan(-60);
});
