import { PNG } from 'pngjs';
import { beforeAll, expect, it } from 'vitest';
import {
  button,
  chooseFromMenu,
  dragByTouch,
  expectWellMade,
  field,
  sharedBrowser,
  touch,
} from '../support/browser.ts';
import { LAPTOP } from '../support/chromium.ts';
import { makeFile, noiseFile } from '../support/media.ts';
import { sharedService } from '../support/service.ts';
import { newTroupe, releasedCopy } from '../support/troupe.ts';
import { filmed, PLAIN_H264, QUARTERS, quarters } from '../support/videos.ts';

const service = sharedService();
const openPage = sharedBrowser();

let company;
let song;
let templateId;

/** A part from 6 to 8 s, and a video of it that begins at 4 s. */
beforeAll(async () => {
  company = await newTroupe(service);
  const { coach } = company;
  song = await noiseFile(14);
  const track = await coach.addTrack(await coach.newRoutine(), song);
  await coach.addVideo(
    await coach.addPart(track, { title: 'Chorus', startSeconds: 6, endSeconds: 8 }),
    await filmed(song, 4, 8),
  );
  templateId = track.routineId;
});

async function openCopy(api, { prepare, ...options } = {}) {
  const routine = await releasedCopy(company.coach, templateId, company.troupe);
  const [part] = routine.parts;
  await prepare?.(part);
  const page = await openPage(service, { user: api.user, ...options });
  await page.goto(`/routine?id=${routine.id}`);
  return { page, routine, part, videos: async () => (await api.get(`/routines/${routine.id}`)).videos };
}

async function watch(page, title) {
  await page.getByRole('button', { name: /^\d videos?$/ }).click();
  await page.getByRole('button', { name: new RegExp(`^${title}`) }).click();
}

async function chooseFile(page, file) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Choose a video').click()]);
  await chooser.setFiles(file);
}

const main = (page) => page.locator('[data-main="true"] video');
const timeOf = (video) => video.evaluate(({ currentTime }) => currentTime);
const inPlayer = (page, name) => button(page.getByRole('dialog', { name: 'Player' }), name);

/** Which quarter of the filmed picture is on screen just above and left of the middle. */
async function quarterAtTopLeft(page) {
  const { x, y, width, height } = await page.locator('[data-main="true"]').boundingBox();
  const { data } = PNG.sync.read(
    await page.screenshot({ clip: { x: x + width / 2 - 25, y: y + height / 2 - 25, width: 1, height: 1 } }),
  );
  return Object.keys(QUARTERS).find((name) =>
    QUARTERS[name].every((level, index) => Math.abs(level - data[index]) < 30),
  );
}

it('loops a placed, mirrored video at 75%, for a dancer and for a visitor', async () => {
  const { dancer, coach } = company;
  const prepare = (part) => dancer.put(`/parts/${part.id}/player-settings`, { speedPercent: 75 });
  const { page, routine, videos } = await openCopy(dancer, { prepare });
  await watch(page, 'Teacher');
  await expect.poll(() => quarterAtTopLeft(page)).toBe('topLeft');
  await button(page, 'Mirror').click();
  await expect.poll(() => quarterAtTopLeft(page)).toBe('topRight');

  // Every frame of the page notes where the picture is, and where the playhead says the music is.
  const notes = await main(page).evaluate(async (video) => {
    const seen = [];
    const playhead = document.querySelector('[aria-label="Position"] > :last-child');
    while (seen.filter(({ music }, index) => music < seen[index - 1]?.music - 1).length < 3) {
      await new Promise(requestAnimationFrame);
      seen.push({
        picture: 4 + video.currentTime,
        music: 6 + 2 * Number(playhead.style.getPropertyValue('--at')),
        rate: video.playbackRate,
      });
    }
    return seen.filter(({ music }) => music > 6.7);
  });
  const middleOf = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
  // The benchmark has the fine figure. On a busy machine, this only tells following from not following.
  expect(middleOf(notes.map(({ picture, music }) => Math.abs(picture - music)))).toBeLessThan(0.15);
  expect(Math.abs(middleOf(notes.map(({ rate }) => rate)) - 0.75)).toBeLessThan(0.1);
  expect((await videos())[0].isMirrored).toBe(true);

  await button(page, 'The video’s own sound').click();
  const level = () =>
    page
      .locator('[data-bar]')
      .first()
      .evaluate((bar) => Number(bar.style.getPropertyValue('--rms')));
  await expect.poll(level).toBe(0);
  expect(await main(page).evaluate(({ muted, paused }) => ({ muted, paused }))).toEqual({
    muted: false,
    paused: false,
  });
  await expectWellMade(page);
  await button(page, 'Close the video').click();
  await expect.poll(level).toBeGreaterThan(0.3);

  const visitor = await openPage(service);
  await visitor.goto(`/s/${(await coach.post(`/routines/${routine.id}/shares`, {})).token}`);
  await watch(visitor, 'Teacher');
  await expect.poll(() => timeOf(main(visitor))).toBeGreaterThan(2.5);
});

it('steps by frames, zooms by a pinch, and floats without ever covering a control', async () => {
  const { page } = await openCopy(company.coach);
  await watch(page, 'Teacher');
  await button(page, 'A frame on').click();
  const frameNow = async () => Math.floor(15 * (await timeOf(main(page))));
  await inPlayer(page, 'Back 5 seconds').click();
  await expect.poll(() => timeOf(main(page))).toBeCloseTo(2, 1);
  for (const name of ['A frame on', 'A frame on', 'A frame on']) await button(page, name).click();
  // The picture follows a moment after each step, and two steps on is the middle of a frame too.
  await expect.poll(frameNow).toBe(2 * 15 + 3);
  await expect.poll(async () => ((await timeOf(main(page))) * 15) % 1).toBeCloseTo(0.5, 1);
  const before = await frameNow();
  await button(page, 'A frame back').click();
  await expect.poll(frameNow).toBe(before - 1);

  const { x, y, width, height } = await button(page, 'Move the picture').boundingBox();
  const fingers = (spread) =>
    [-1, 1].map((side) => ({ x: x + width / 2 + side * spread, y: y + height / 2, id: side + 1 }));
  await touch(page, [30, 45, 60].map(fingers));
  await expect.poll(() => main(page).evaluate(({ style }) => Number.parseFloat(style.scale))).toBeCloseTo(2, 1);
  await dragByTouch(button(page, 'Move the picture'), -150);
  await expect.poll(() => quarterAtTopLeft(page)).toBe('topRight');
  await chooseFromMenu(page, 'Video options', 'Show the whole picture');

  await button(page, 'Let the video float').click();
  const window = page.getByRole('region', { name: 'Video' });
  const first = await window.boundingBox();
  await dragByTouch(button(page, 'Resize the video'), -40, 60);
  await dragByTouch(button(page, 'Move the video'), -100, 450);
  const last = await window.boundingBox();
  expect([last.width - first.width, last.height - first.height].map(Math.round)).toEqual([40, 60]);
  expect(last.y).toBeGreaterThan(first.y + 50);
  expect(last.y + last.height).toBeLessThan((await page.getByRole('slider', { name: 'Position' }).boundingBox()).y);
  await expectWellMade(page);
});

it('uploads a take through a dropped connection, and a coach compares it and comments on a moment', async () => {
  const { page, routine } = await openCopy(company.dancer);
  // The chunk is cut off, and then a proxy answers for a server that is restarting.
  const troubles = [(route) => route.abort(), (route) => route.fulfill({ status: 502 })];
  await page.route('**/uploads/*', (route) => troubles.shift()(route), { times: 2 });
  await button(page, '1 video').click();
  await chooseFile(page, await filmed(song, 5, 5, { name: 'Mine.mp4' }));
  await page.getByRole('button', { name: /^Mine Take by Test dancer.*Follows the music/ }).waitFor();
  expect(await service.db.upload.count(), 'uploads that were begun and left').toBe(0);
  await expectWellMade(page);

  const coach = await openPage(service, { user: company.coach.user, device: LAPTOP });
  await coach.goto(`/routine?id=${routine.id}`);
  await watch(coach, 'Mine');
  await chooseFromMenu(coach, 'Video options', 'Compare with Teacher');
  await inPlayer(coach, 'Pause').click();
  await coach.getByRole('slider', { name: 'Position' }).click();
  await expect
    .poll(() => coach.locator('video').evaluateAll((all) => all.map(({ currentTime }) => currentTime.toFixed(1))))
    .toEqual(['2.0', '3.0']);
  const places = () =>
    coach
      .locator('video')
      .evaluateAll((all) => new Set(all.map((video) => JSON.stringify(video.getBoundingClientRect()))).size);
  expect(await places()).toBe(2);
  await coach.getByText('Overlaid').click();
  expect(await places()).toBe(1);
  await chooseFromMenu(coach, 'Video options', 'Comment on this moment');
  await field(coach, 'Write a comment').fill('Higher here');
  await button(coach, 'Send').click();

  await chooseFromMenu(page, 'Options for video Mine', 'Comments');
  await page.getByRole('button', { name: /^At 0:0[12]/ }).click();
  await expect.poll(() => timeOf(main(page))).toBeCloseTo(2, 1);
});

it('says when a video has no place, plays it by itself, and lines it up by hand', async () => {
  const { coach } = company;
  const silent = await makeFile('Silent.mp4', quarters(3), PLAIN_H264);
  async function prepare(part) {
    await coach.addVideo(part, silent);
    await coach.put(`/parts/${part.id}/player-settings`, { speedPercent: 50 });
  }
  const { page, videos } = await openCopy(coach, { prepare });
  await watch(page, 'Silent');
  await page.getByText('It has no sound to place it by').waitFor();
  await button(page, 'Play the video').click();
  await expect.poll(() => timeOf(main(page))).toBeGreaterThan(0.1);
  expect(await main(page).evaluate(({ playbackRate, loop }) => [playbackRate, loop])).toEqual([0.5, true]);
  await button(page, 'Pause the video').click();
  await expectWellMade(page);

  await button(page, 'Line up').click();
  await page.getByRole('slider', { name: 'Position in the video' }).fill('0');
  await button(page, 'Join them').click();
  for (const name of [
    'Picture a frame earlier',
    'Picture a frame earlier',
    'Picture a frame earlier',
    'Done lining up',
  ])
    await button(page, name).click();
  await expect.poll(async () => (await videos())[1].offsetSeconds).toBeCloseTo(5.8, 2);
  await expect.poll(() => timeOf(main(page))).toBeCloseTo(0.2, 2);
});
