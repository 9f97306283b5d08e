import { expect, it } from 'vitest';
import {
  button,
  chooseFromMenu,
  dragByTouch,
  expectWellMade,
  field,
  sharedBrowser,
  slider,
  sliderValue,
  touch,
} from '../support/browser.ts';
import { LAPTOP } from '../support/chromium.ts';
import { signUp } from '../support/client.ts';
import { makeFile } from '../support/media.ts';
import { sharedService } from '../support/service.ts';

const service = sharedService();
const openPage = sharedBrowser();

async function openClipper(options = {}, parts = []) {
  const api = await signUp(service);
  const track = await api.addSong(
    await api.newRoutine(),
    await makeFile('quiet.wav', '-f lavfi -i anullsrc=d=70:cl=mono'),
  );
  for (const part of parts) await api.addPart(track, part);
  const page = await openPage(service, { user: api.user, ...options });
  await page.goto(`/cut?routine=${track.routineId}&song=${track.id}`);
  await slider(page, 'Start handle').waitFor();
  return {
    page,
    selection: async () => [await sliderValue(page, 'Start handle'), await sliderValue(page, 'End handle')],
    saved: async () =>
      (await api.get(`/routines/${track.routineId}`)).parts.map((part) => [
        part.title,
        part.startSeconds,
        part.endSeconds,
      ]),
    rulerLabels: () =>
      page.getByRole('region', { name: 'Song', exact: true }).locator('[aria-hidden] > span').allTextContents(),
  };
}

async function typeTimes(page, start, end) {
  await field(page, 'Start').fill(start);
  await field(page, 'End').fill(end);
  await field(page, 'End').blur();
}

it('keeps the handles from crossing, by finger, key or typed time', async () => {
  const { page, selection, saved } = await openClipper();
  await typeTimes(page, '20', '40');
  await dragByTouch(slider(page, 'Start handle'), 200);
  expect(await selection()).toEqual([39.9, 40]);
  await slider(page, 'End handle').press('Home');
  await slider(page, 'End handle').press('Shift+ArrowRight');
  await slider(page, 'Start handle').press('ArrowLeft');
  expect(await selection()).toEqual([39.8, 41]);

  await field(page, 'Start').fill('1:05.5');
  await button(page, 'Add part').tap();
  await page.getByText('The start must come before the end.').waitFor();
  await expectWellMade(page);
  await field(page, 'End').fill('soon');
  await field(page, 'End').press('Enter');
  await page.getByText('Type a time such as').waitFor();
  await field(page, 'End').fill('68,25');
  await button(page, 'Add part').tap();
  await expect.poll(saved).toEqual([['Part 1', 65.5, 68.25]]);
});

it('zooms by pinch, and moves the view from the overview', async () => {
  const { page, rulerLabels } = await openClipper();
  await expect.poll(rulerLabels).toEqual(['0:00', '0:15', '0:30', '0:45', '1:00']);
  const { x, y, width, height } = await page.getByRole('img', { name: 'Waveform' }).boundingBox();
  const fingers = (reach) => [-1, 1].map((side, id) => ({ id, x: x + width / 2 + side * reach, y: y + height / 2 }));
  await touch(page, [20, 50, 90, 140].map(fingers));
  await expect.poll(rulerLabels).toEqual(expect.arrayContaining(['0:34', '0:36']));
  await slider(page, 'Position in the song').tap({ position: { x: 4, y: 20 } });
  await expect.poll(rulerLabels).toEqual(['0:00', '0:02', '0:04', '0:06', '0:08']);
});

it('previews the selection round and round', async () => {
  const { page } = await openClipper();
  await typeTimes(page, '26.5', '28.5');
  await button(page, 'Preview').tap();
  const heard = [];
  await expect
    .poll(async () => {
      const second = await sliderValue(page, 'Position in the song');
      if (second !== heard.at(-1)) heard.push(second);
      return heard.filter((earlier, index) => earlier > heard[index + 1]).length;
    })
    .toBeGreaterThan(1);
  expect(heard.every((second) => second >= 26 && second <= 28)).toBe(true);
});

it('refuses an exact duplicate with a message, and puts an overlapping part in song order', async () => {
  const { page, saved } = await openClipper({}, [{ title: 'Chorus', startSeconds: 30, endSeconds: 40 }]);
  await typeTimes(page, '30', '40');
  await button(page, 'Add part').tap();
  await page.getByText('“Chorus” already runs from 0:30.0 to 0:40.0.').waitFor();
  await button(page, 'Start earlier').tap();
  await button(page, 'Add part').tap();
  await expect.poll(saved).toEqual([
    ['Part 2', 29.9, 40],
    ['Chorus', 30, 40],
  ]);
});

it('trims a part later, from the routine', async () => {
  const { page, saved } = await openClipper({}, [{ title: 'Verse', startSeconds: 10, endSeconds: 20 }]);
  await button(page, 'Done').tap();
  await chooseFromMenu(page, 'Options for Verse', 'Trim');
  await page.getByText('1 s', { exact: true }).tap();
  await button(page, 'End later').tap();
  await button(page, 'Save part').tap();
  await page.getByText('0:10–0:21').waitFor();
  expect(await saved()).toEqual([['Verse', 10, 21]]);
});

it('keeps a trim and a name on Done, and both halves of a split part', async () => {
  const { page, saved } = await openClipper({}, [{ title: 'Verse', startSeconds: 10, endSeconds: 20 }]);
  await button(page, 'Trim Verse').tap();
  await page.getByRole('img', { name: 'Waveform' }).tap();
  await button(page, 'Split here').tap();
  await button(page, 'Trim Part 2').waitFor();
  await field(page, 'Name of the part').fill('Tag');
  await field(page, 'End').fill('25');
  await button(page, 'Done').tap();
  await button(page, 'Play Tag').waitFor();
  expect(await saved()).toEqual([
    ['Verse', 10, expect.closeTo(15, 0)],
    ['Tag', expect.closeTo(15, 0), 25],
  ]);
});

it('cuts by keyboard alone, and keeps every split while the server is away', async () => {
  const { page, saved } = await openClipper({ device: LAPTOP });
  await page.route('**/parts', (route) => route.abort());
  await slider(page, 'Position in the song').focus();
  for (const key of ['ArrowRight', 's', 'ArrowRight', 's', 'ArrowRight', 's']) await page.keyboard.press(key);
  await page.getByText('Your cuts are not saved yet.').waitFor();
  await expectWellMade(page);
  await page.unrouteAll();
  await button(page, 'Try again').click();
  await expect.poll(saved).toEqual([
    ['Part 1', 0, 3.5],
    ['Part 2', 3.5, 7],
    ['Part 3', 7, 10.5],
    ['Part 4', 10.5, 70],
  ]);
});
