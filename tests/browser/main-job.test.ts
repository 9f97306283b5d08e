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
} from '../support/browser.ts';
import { PASSWORD } from '../support/client.ts';
import { ENCODING, gatedFfmpeg } from '../support/gated-ffmpeg.ts';
import { decode, makeFile, RATE, sampleSongFile } from '../support/media.ts';
import { ownService } from '../support/service.ts';

const openPage = sharedBrowser();

const paintedPixels = (canvas) =>
  canvas.evaluate((element) => {
    const { data } = element.getContext('2d').getImageData(0, 0, element.width, element.height);
    return data.filter((alpha, index) => index % 4 === 3 && alpha > 0).length;
  });

it('takes a newcomer on a phone from the first link to a looping part', async () => {
  const ffmpeg = gatedFfmpeg(ENCODING);
  const service = await ownService({ SIGNUP: 'invite', ...ffmpeg.settings });
  const song = await makeFile('Show music.mp3', ['-i', await sampleSongFile()]);
  const page = await openPage(service);
  const refused = [];
  page.on('response', (response) => response.status() >= 400 && refused.push(response.url()));

  // An account and a routine
  await page.goto('/');
  await page.getByText('Nobody is here yet').waitFor();
  await page.goto(`/sign-up#invite=${service.firstAccountToken}`);
  await field(page, 'Name').fill('Test coach');
  await field(page, 'Email').fill('coach@example.org');
  await page.getByLabel('Password').fill(PASSWORD);
  await expectWellMade(page);
  await button(page, 'Make account').tap();
  await button(page, 'Try a sample routine').waitFor();
  await expectWellMade(page);
  await button(page, 'New routine').tap();
  await field(page, 'Title').fill('Spring <show>');
  await field(page, 'Subtitle').fill('Second half');
  await expectWellMade(page);
  await button(page, 'Make routine').tap();
  await page.getByRole('heading', { name: 'Spring <show>' }).waitFor({ state: 'attached' });
  expect(await field(page, 'Subtitle').inputValue()).toBe('Second half');

  // The song, whose waveform is there before it can be played
  ffmpeg.hold();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Choose files').tap()]);
  await chooser.setFiles(song);
  await expect
    .poll(() => paintedPixels(page.getByRole('img', { name: 'Waveform of Show music' }).locator('canvas')))
    .toBeGreaterThan(5000);
  const progress = page.getByRole('progressbar', { name: 'Getting it ready to play' });
  await progress.waitFor();
  await expectWellMade(page);
  ffmpeg.open();
  await progress.waitFor({ state: 'detached' });

  // A first part, by handle, typed time and nudge
  await page.getByRole('link', { name: 'Cut into parts' }).tap();
  await dragByTouch(slider(page, 'Start handle'), 60);
  expect(await sliderValue(page, 'Start handle')).toBeCloseTo(12, 0);
  expect(await field(page, 'Start').inputValue()).toMatch(/^0:1[12]\.\d+$/);
  await field(page, 'Start').fill('0:08');
  await field(page, 'End').fill('9,4');
  await button(page, 'End later').tap();
  expect([await sliderValue(page, 'Start handle'), await field(page, 'End').inputValue()]).toEqual([8, '0:09.5']);
  await field(page, 'Name of the part').fill('Opening');
  await expectWellMade(page);
  await button(page, 'Add part').tap();
  await button(page, 'Trim Opening').waitFor();

  // Two more, by splitting while the song plays
  await page.getByRole('img', { name: 'Waveform' }).tap({ position: { x: 100, y: 80 } });
  const tappedSeconds = await sliderValue(page, 'Position in the song');
  await button(page, 'Play the song').tap();
  await expect.poll(() => sliderValue(page, 'Position in the song')).toBeGreaterThan(tappedSeconds + 1);
  await button(page, 'Split here').tap();
  await button(page, 'Trim Part 3').waitFor();
  const [, split] = await service.db.part.findMany({ orderBy: { position: 'asc' } });
  expect(split).toMatchObject({ startSeconds: 9.5, endSeconds: await sliderValue(page, 'Start handle') });
  expect(split.endSeconds).toBeGreaterThan(tappedSeconds + 1);
  await button(page, 'Done').tap();

  // Moves
  await field(page, 'Add a move to Opening').fill('Pirouette ×2 <b>回転</b>');
  await field(page, 'Note for the new move').fill('Spot the mirror.\nLand softly.');
  await button(page, 'Add').tap();
  await page.keyboard.type('Leap\n');
  await field(page, 'Move 2').waitFor();
  await page.reload();
  expect(await field(page, 'Move 1').inputValue()).toBe('Pirouette ×2 <b>回転</b>');
  expect(await field(page, 'Note for move 1').inputValue()).toBe('Spot the mirror.\nLand softly.');
  await expectWellMade(page);

  // The part as a file of its own
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    chooseFromMenu(page, 'Options for Opening', 'Download as'),
  ]);
  expect(download.suggestedFilename()).toBe('Spring -show- - Opening.m4a');
  expect((await decode(await download.path())).length / RATE).toBeCloseTo(1.5, 1);

  // The loop
  await button(page, 'Play Opening').tap();
  const player = page.getByRole('dialog', { name: 'Player' });
  await player.getByText(/^Pass ([3-9]|\d\d+)$/).waitFor();
  await player.getByText('Pirouette ×2 <b>回転</b>').waitFor();
  expect(await paintedPixels(slider(player, 'Position').locator('canvas').first())).toBeGreaterThan(5000);
  const readings = new Set();
  const meterBar = player.locator('[data-bar]').first();
  const readMeter = async () => Number(await meterBar.evaluate((bar) => bar.style.getPropertyValue('--rms')));
  await expect
    .poll(async () => [...readings.add(await readMeter())].filter((level) => level > 0.3).length)
    .toBeGreaterThan(3);
  await button(player, 'Pause').tap();
  await button(player, 'Play').waitFor();
  await expectWellMade(page);
  // A browser shows each as an error in its console.
  expect(refused).toEqual([]);
});
