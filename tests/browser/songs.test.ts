import { readFile } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { button, dragByTouch, expectWellMade, field, sharedBrowser } from '../support/browser.ts';
import { LAPTOP } from '../support/chromium.ts';
import { signUp } from '../support/client.ts';
import { ENCODING, gatedFfmpeg } from '../support/gated-ffmpeg.ts';
import { makeFile, noise, noiseFile, saveFile } from '../support/media.ts';
import { sharedService, withSettings } from '../support/service.ts';

const service = sharedService();
const openPage = sharedBrowser();

async function openEmptyRoutine(settings = {}, options = {}) {
  withSettings(service, settings);
  const api = await signUp(service);
  const { id } = await api.newRoutine();
  const page = await openPage(service, { user: api.user, ...options });
  await page.goto(`/routine?id=${id}`);
  await button(page, 'Choose files').waitFor();
  const choose = (files) => page.locator('input[type=file]').setInputFiles(files);
  return { page, choose, read: () => api.get(`/routines/${id}`) };
}

const takes = () => Promise.all([10, 1, 2].map((number) => makeFile(`Take ${number}.mp3`, noise(number))));

it('makes a part of each of several files, renamed and reordered before saving', async () => {
  const { page, choose, read } = await openEmptyRoutine();
  await choose([...(await takes()), await saveFile('Wrong.mp3', '<html>')]);
  const dialog = page.getByRole('dialog', { name: 'One part for each file' });
  const names = () => dialog.getByRole('textbox').evaluateAll((inputs) => inputs.map((input) => input.value));
  await expect.poll(names).toEqual(['Take 1', 'Take 2', 'Take 10', 'Wrong']);
  await dialog.getByText('saved web page').waitFor();
  await expect.poll(() => dialog.getByRole('progressbar').count()).toBe(0);
  await expectWellMade(page);

  await field(dialog, 'Name of part 1').fill('Finale');
  await dragByTouch(button(dialog, 'Reorder Finale'), 0, 190);
  await expect.poll(names).toEqual(['Take 2', 'Take 10', 'Finale', 'Wrong']);
  await button(dialog, 'Reorder Take 10').press('Space');
  await page.getByText('At place 2 of 4.').waitFor({ state: 'attached' });
  await expect
    .poll(() => page.keyboard.press('ArrowUp').then(() => page.getByText('At place 1 of 4.').count()))
    .toBe(1);
  await page.keyboard.press('Space');
  await expect.poll(names).toEqual(['Take 10', 'Take 2', 'Finale', 'Wrong']);

  await button(dialog, 'Leave out Wrong').tap();
  await button(dialog, 'Save 3 parts').tap();
  await dialog.waitFor({ state: 'detached' });
  expect((await read()).parts.map((part) => [part.title, part.startSeconds, part.endSeconds])).toEqual([
    ['Take 10', 0, 10],
    ['Take 2', 0, 2],
    ['Finale', 0, 1],
  ]);
});

it('keeps dropped files as songs when their dialog is closed, but for those left out', async () => {
  const { page, read } = await openEmptyRoutine({}, { device: LAPTOP });
  const bytes = [...(await readFile(await makeFile('a.mp3', noise(1))))];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    for (const name of ['a.mp3', 'b.mp3', 'c.mp3']) transfer.items.add(new File([new Uint8Array(content)], name));
    return transfer;
  }, bytes);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await page.getByText('0:01 · a.mp3').waitFor();
  await page.getByText('0:01 · b.mp3').waitFor();
  await button(page, 'Leave out b').click();
  await button(page, 'Close').click();
  await expect.poll(async () => (await read()).tracks.map(({ title }) => title).sort()).toEqual(['a', 'c']);
});

it('shows an upload’s progress as the server reports it', async () => {
  const { page, choose } = await openEmptyRoutine();
  const session = await page.context().newCDPSession(page);
  await session.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 0,
    downloadThroughput: -1,
    uploadThroughput: 500_000,
  });
  await choose(await noiseFile(12));
  const shown = new Set();
  const progress = page.getByRole('progressbar', { name: 'Uploading' });
  await expect.poll(async () => shown.add(await progress.getAttribute('aria-valuetext')).size).toBeGreaterThan(2);
  await page.getByRole('link', { name: 'Cut into parts' }).waitFor();
});

it('names the cause for a file that is refused, and sends one again after a lost connection', async () => {
  const { page, choose, read } = await openEmptyRoutine({ MAX_AUDIO_MB: '1' });
  await expect.poll(() => service.queue.countUnfinished()).toBe(0);
  const before = service.storedFiles();
  await choose(await noiseFile(8));
  await page.getByText('larger than the 1 MB').waitFor();
  await button(page, 'Dismiss').tap();
  await choose(await saveFile('empty.mp3', ''));
  await page.getByText('This file is empty').waitFor();
  await expectWellMade(page);
  expect(service.storedFiles()).toEqual(before);

  await page.route('**/tracks?*', (route) => route.abort(), { times: 1 });
  await choose(await noiseFile(1));
  await button(page, 'Try again').tap();
  await expect.poll(async () => (await read()).tracks).toMatchObject([{ status: 'ready' }]);
});

it('retries a failed song, and removes another', async () => {
  const ffmpeg = gatedFfmpeg(ENCODING);
  const { page, choose, read } = await openEmptyRoutine(ffmpeg.settings);
  ffmpeg.fail();
  await choose(await noiseFile(1));
  await button(page, 'Remove').tap();
  await button(page, 'Choose files').waitFor();

  await choose(await noiseFile(1));
  await page.getByText('could not prepare this audio').waitFor();
  ffmpeg.open();
  await button(page, 'Try again').tap();
  await expect.poll(async () => (await read()).tracks).toMatchObject([{ status: 'ready' }]);
});
