import { readFile } from 'node:fs/promises';
import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import {
  button,
  chooseFromMenu,
  expectWellMade,
  sharedBrowser,
  slider,
  sliderValue,
  touch,
} from '../support/browser.ts';
import { signUp } from '../support/client.ts';
import { madeOnce } from '../support/media.ts';
import { sharedService } from '../support/service.ts';
import { joined, tone, wavOf } from '../support/sounds.ts';

const service = sharedService();
const openPage = sharedBrowser();

/** Twenty seconds: bass and then treble, with the right channel 12 dB below the left. */
const songFile = () =>
  madeOnce('bass and treble', () =>
    wavOf('Tones.wav', ...[-6, -18].map((dbfs) => joined(tone(10, 200, dbfs), tone(10, 6000, dbfs)))),
  );

async function openRoutine(preferences) {
  const api = await signUp(service);
  await api.patch('/me', { preferences });
  const track = await api.addSong(await api.newRoutine('Show'), await songFile());
  await api.patch(`/tracks/${track.id}/grid/corrections`, { isOff: true });
  const part = await api.addPart(track, { title: 'Verse' });
  await api.post(`/parts/${part.id}/markers`, { title: 'Lift', startSeconds: 5 });
  await api.post(`/parts/${part.id}/markers`, { title: 'Solo', startSeconds: 12, endSeconds: 16 });
  const page = await openPage(service, { user: api.user });
  await page.goto(`/routine?id=${part.routineId}`);
  return { api, page, track };
}

const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

it('jumps on a tap of a marker and seeks on a drag from it, along a line and around a circle', async () => {
  const { api, page } = await openRoutine({});
  await button(page, 'Play Verse').tap();
  await button(page.getByRole('dialog'), 'Pause').tap();
  const position = () => expect.poll(() => sliderValue(page, 'Position'));
  const lift = button(page, 'Go to Lift, 0:05');

  async function tryOut(placeOf) {
    await button(page, 'Go to Solo, 0:12–0:16').tap();
    await position().toBe(12);
    await lift.press('Enter');
    await position().toBe(5);
    await slider(page, 'Position').press('ArrowRight');
    await expect.poll(() => slider(page, 'Position').getAttribute('aria-valuetext')).toBe('0:06 of 0:20');
    const box = await slider(page, 'Position').boundingBox();
    await touch(page, [[centreOf(await lift.boundingBox())], [placeOf(box, 0.4)], [placeOf(box, 0.875)]]);
    await position().toBe(17);
  }
  await tryOut(({ x, y, width }, at) => ({ x: x + at * width, y: y + 30 }));

  await button(page, 'Sound and cues').tap();
  await button(page, 'Waveforms').tap();
  const preview = page.getByRole('img', { name: 'Preview' }).locator('canvas');
  const before = await preview.evaluate((canvas) => canvas.toDataURL());
  await page.getByLabel('Shape').selectOption('Circle');
  await expect.poll(() => preview.evaluate((canvas) => canvas.toDataURL())).not.toBe(before);
  await expectWellMade(page);
  await expect.poll(async () => (await api.get('/me')).preferences.waveforms).toEqual({ player: { shape: 'circle' } });
  for (const name of ['Waveforms', 'Sound and cues']) await button(page.getByRole('dialog', { name }), 'Close').tap();
  await tryOut((box, at) => {
    const { x, y } = centreOf(box);
    return { x: x + 60 * Math.sin(2 * Math.PI * at), y: y - 60 * Math.cos(2 * Math.PI * at) };
  });
});

it('downloads a picture in stereo, tinted from bass to treble, and meters the song as it is and evened out', async () => {
  const { page, track } = await openRoutine({ waveforms: { player: { playedColor: 'spectral', channels: 'stereo' } } });
  const downloading = page.waitForEvent('download');
  await chooseFromMenu(page, 'Options for Verse', 'Download the waveform');
  const download = await downloading;
  expect(download.suggestedFilename()).toBe('Show - Verse.png');
  const { width, height, data } = PNG.sync.read(await readFile(await download.path()));
  function inkNear(across, down) {
    const first = 4 * (Math.round(down * height) * width + Math.round(across * width));
    const pixels = Array.from({ length: 20 }, (_, x) => [...data.subarray(first + 4 * x).subarray(0, 4)]);
    const [red, , blue] = pixels.find(([, , , alpha]) => alpha === 255) ?? [];
    return red === undefined ? 'none' : red > blue ? 'red' : 'blue';
  }
  expect([inkNear(0.2, 0.1), inkNear(0.8, 0.1), inkNear(0.2, 0.58), inkNear(0.2, 0.7)]).toEqual([
    'red',
    'blue',
    'red',
    'none',
  ]);

  await button(page, 'Play Verse').tap();
  await button(page, 'Sound and cues').tap();
  async function expectLevels(decibelsDown) {
    const levels = async () => {
      const labels = await page.getByRole('group', { name: 'Level meter' }).ariaSnapshot();
      return (labels.match(/−\d+\.\d(?= dBFS)/g) ?? []).map((level) => Number(level.slice(1)) - decibelsDown);
    };
    await expect.poll(levels).toEqual([6, 9, 18, 21].map((level) => expect.closeTo(level, 0)));
  }
  await expectLevels(0);
  await page.getByText('Even out songs').tap();
  await expectLevels(16 + track.loudness.integratedLufs);
});
