import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import {
  button,
  chooseFromMenu,
  dragByTouch,
  expectWellMade,
  field,
  sharedBrowser,
  slider,
  sliderValue,
} from '../support/browser.ts';
import { LAPTOP } from '../support/chromium.ts';
import { signUp } from '../support/client.ts';
import { noiseFile } from '../support/media.ts';
import { sharedService } from '../support/service.ts';
import { evenSongFile } from '../support/songs/song-file.ts';
import { recordTexts, typeNumber } from './player-page.ts';

const service = sharedService();
const openPage = sharedBrowser();

let api;
let templateId;
beforeAll(async () => {
  api = await signUp(service);
  const track = await api.addSong(await api.newRoutine('Show'), await evenSongFile());
  templateId = track.routineId;
});

async function openCopy({ isCut = true, path = '/routine?id=', ...options } = {}) {
  const routine = await api.post(`/routines/${templateId}/duplicate`);
  const [track] = routine.tracks;
  const part = isCut && (await api.addPart(track, { title: 'Chorus', startSeconds: 17, endSeconds: 33 }));
  if (part) await api.post(`/parts/${part.id}/moves`, { title: 'Leap', atSeconds: 22 });
  const page = await openPage(service, { user: api.user, ...options });
  await page.goto(path + routine.id);
  return {
    page,
    routine,
    part,
    read: () => api.get(`/routines/${routine.id}`),
    grid: () => api.get(`/tracks/${track.id}/grid`),
  };
}

const choose = (page, name) => page.getByRole('radiogroup').getByText(name, { exact: true }).click();
const liveCount = (page) => page.locator('[data-live-count]');

it('suggests parts, and snaps a handle to the eights until that is turned off', async () => {
  const { page, read } = await openCopy({ isCut: false });
  await page.getByRole('link', { name: 'Suggest parts' }).click();
  await button(page, 'Listen to Section B').click();
  await api.patch(`/tracks/${(await read()).tracks[0].id}`, { title: 'Renamed meanwhile' });
  await page.getByText('Renamed meanwhile').first().waitFor();
  await expectWellMade(page);
  await button(page, 'Stop Section B').waitFor();
  expect((await read()).parts).toEqual([]);
  await button(page, 'Make 3 parts').click();
  await button(page, 'Play Section A1').waitFor();
  const { parts } = await read();
  expect(parts.map(({ title, startSeconds }) => `${title} ${Math.round(startSeconds)}`)).toEqual([
    'Section A1 1',
    'Section B 17',
    'Section A2 33',
  ]);
  expect(parts[2].color).toBe(parts[0].color);

  await page.getByRole('link', { name: 'Cut into parts' }).click();
  await button(page, 'Trim Section B').click();
  await choose(page, 'Eights');
  await dragByTouch(slider(page, 'Start handle'), 55);
  expect(await sliderValue(page, 'Start handle')).toBeCloseTo(21, 1);
  await slider(page, 'Start handle').press('ArrowRight');
  expect(await sliderValue(page, 'Start handle')).toBeCloseTo(25, 1);
  await choose(page, 'Off');
  await dragByTouch(slider(page, 'Start handle'), 20);
  expect(await sliderValue(page, 'Start handle')).toBeGreaterThan(25.5);
  expect(await sliderValue(page, 'Start handle')).toBeLessThan(28);
});

it('counts in, counts along, loops an eight, and pins on the beat', async () => {
  const { page, part, read, grid } = await openCopy();
  await button(page, 'Play Chorus').click();
  await button(page, 'Counts').click();
  await choose(page, '5, 6, 7, 8');
  await expectWellMade(page);
  await button(page, 'Close').click();
  const seen = await recordTexts(page, '[data-live-count]');
  await button(page, 'Start over').click();
  await expect.poll(async () => (await seen()).join()).toMatch(/[5-8]Count-in,[1-4]1st eight/);

  await button(page.getByRole('dialog'), 'Pause').click();
  await slider(page, 'Position').click({ position: { x: 140, y: 30 } });
  await button(page, 'Pin moves to the music').click();
  await button(page, 'Tap at “Leap”').click();
  await expect.poll(async () => (await read()).parts[0].moves[0].atSeconds).not.toBe(22);
  expect((await grid()).beats).toContain((await read()).parts[0].moves[0].atSeconds);

  await button(page, 'Loop this eight').click();
  await button(page, 'Loop the next eight').click();
  await button(page, '3rd eight').waitFor();
  await expect
    .poll(async () => Object.values((await read()).player.settings[part.id].abLoop ?? {}).map(Math.round))
    .toEqual([25, 29]);
  await expectWellMade(page);
  await button(page, 'Stage view').click();
  await expect.poll(() => liveCount(page).textContent()).toBe('13rd eight');
});

it('corrects the counts, which another open page then follows', async () => {
  const { page, routine, grid } = await openCopy({ device: LAPTOP });
  const { token } = await api.post(`/routines/${routine.id}/shares`, {});
  await button(page, 'Play Chorus').click();
  const player = page.getByRole('dialog', { name: 'Player' });
  await button(player, 'Pause').click();
  await button(player, 'Leap').click();
  await expect.poll(() => liveCount(page).textContent()).toBe('32nd eight');
  const sheet = await page.context().newPage();
  await sheet.goto(`/count-sheet?routine=${routine.id}`);

  await button(page, 'Counts').click();
  await choose(page, 'From here on');
  await button(page, 'This is count 1').click();
  await expect.poll(() => liveCount(page).textContent()).toBe('13rd eight');
  await expect.poll(() => field(sheet, 'Chorus, 3rd eight, count 1').inputValue()).toBe('Leap');
  await sheet.goto(`/s/${token}?overview=counts`);
  await sheet.getByText('Chorus, 3rd eight, count 1: Leap').waitFor();
  await sheet.close();

  await choose(page, 'Half time');
  await page.getByText('60 counts a minute').waitFor();
  await choose(page, '6');
  await typeNumber(page, 'Tempo', 97.5);
  await typeNumber(page, 'Nudge', -30);
  await expect
    .poll(async () => (await grid()).corrections)
    .toMatchObject({ tempo: { bpm: 97.5 }, countsPerPhrase: 6, nudgeSeconds: -0.03 });
  await button(page, 'Drop all corrections').click();
  await page.getByText('120 counts a minute').waitFor();
});

it('says when a song has no steady beat, and takes a tapped tempo for it', async () => {
  const track = await api.addSong(await api.newRoutine(), await noiseFile(40));
  const page = await openPage(service, { user: api.user });
  await page.goto(`/cut?routine=${track.routineId}&song=${track.id}`);
  await button(page, 'No steady beat').click();
  await button(page, 'Play to check the counts').click();
  await page.getByText('Tap each count, from a 1').waitFor();
  // Tapped from within the page, where a busy test runner cannot spoil the rhythm.
  await button(page, 'Tap').evaluate(async (element) => {
    for (let tap = 0; tap < 8; tap++) {
      element.click();
      await new Promise((resolve) => setTimeout(resolve, 400));
    }
  });
  await page.getByText(/^\d+ counts a minute$/).waitFor();
  expect((await api.get(`/tracks/${track.id}/grid`)).corrections.tempo.bpm).toBeGreaterThan(60);
});

it('makes moves of what is typed in the count sheet, follows the music, prints, and exports', async () => {
  const { page, routine, read } = await openCopy();
  await chooseFromMenu(page, 'Routine options', 'Count sheet');
  await field(page, 'Chorus, 1st eight, count 8').fill('Prepare');
  await page.keyboard.press('Enter');
  await page.keyboard.type('<b>Go</b>');
  await field(page, 'Chorus, 2nd eight, count 3').fill('Big leap');
  await field(page, 'Chorus, 4th eight, count 1').fill('Left behind');
  await page.goBack();
  const moves = async () =>
    (await read()).parts[0].moves.map(({ title, atSeconds }) => `${title} ${atSeconds.toFixed(1)}`);
  await expect.poll(moves).toEqual(['Prepare 20.5', '<b>Go</b> 21.0', 'Big leap 22.0', 'Left behind 29.0']);

  await page.goto(`/count-sheet?routine=${routine.id}`);
  await field(page, 'Chorus, 4th eight, count 1').click();
  await button(page, 'Delete Left behind').click();
  await expect.poll(moves).toHaveLength(3);
  await button(page, 'Play from Chorus, 2nd eight').click();
  await expect.poll(async () => Number(await page.locator('[data-lit]').getAttribute('data-at'))).toBeGreaterThan(21.4);
  await button(page, 'Pause').click();
  await expectWellMade(page);

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download as CSV').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('"<b>Go</b>",,"Big leap"');

  // The narrower of A4 and Letter, less the margins.
  await page.setViewportSize({ width: 703, height: 964 });
  await page.emulateMedia({ media: 'print' });
  const boxes = await Promise.all(
    [1, 8].map((count) => field(page, `Chorus, 1st eight, count ${count}`).boundingBox()),
  );
  expect(boxes[1].y).toBe(boxes[0].y);
  expect(boxes[1].x + boxes[1].width).toBeLessThan(703);
  for (const format of ['A4', 'Letter']) {
    expect((await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
  }
});
