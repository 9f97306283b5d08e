import { expect, it } from 'vitest';
import { button, dragByTouch, expectWellMade, field, slider, sliderValue } from '../support/browser.ts';
import { LAPTOP } from '../support/chromium.ts';
import { recordTexts, sharedRoutine, typeNumber } from './player-page.ts';

const openRoutine = sharedRoutine();

it('scrubs, skips and changes part, plays on while browsing, and stops for the clipper', async () => {
  const { page, player, play, position, showsPart, expectSound, requests, partNamed } = await openRoutine();
  await play('Bridge');
  await expect.poll(() => requests).toContainEqual(expect.stringContaining(partNamed('Verse').audioUrl));
  await button(player, 'Next part').tap();
  await showsPart('Verse');
  await expectSound();
  await button(player, 'Pause').tap();

  await dragByTouch(slider(player, 'Position'), 92);
  expect(await position()).toBe(30);
  await button(player, 'Back 5 seconds').tap();
  expect(await position()).toBe(25);
  await button(player, 'Step').tap();
  await button(player, 'Forward 5 seconds').tap();
  expect(await position()).toBe(5);

  await button(player, 'Play').tap();
  await page.goBack();
  await page.getByRole('link', { name: 'Routines' }).tap();
  await button(page, 'Open the player: Verse').tap();
  await expectSound();
  await button(player, 'Shrink the player').tap();
  await page.getByRole('link', { name: 'Test routine', exact: true }).tap();
  await page.getByRole('link', { name: 'Cut into parts' }).tap();
  await button(page, 'Play the song').waitFor();
  await page.getByRole('complementary', { name: 'Now playing' }).waitFor({ state: 'detached' });
});

it('loops from A to B, keeps seeking inside, and keeps the loop by name', async () => {
  const { page, player, play, tile, position, remembered } = await openRoutine();
  await play('Verse');
  await button(player, 'Pause').tap();
  await button(player, 'Turn').tap();
  await tile('A–B').tap();
  await dragByTouch(slider(player, 'Point A'), -70);
  await dragByTouch(slider(player, 'Point B'), -170);
  const points = async () => [await sliderValue(player, 'Point A'), await sliderValue(player, 'Point B')];
  const [a, b] = await points();
  expect([a, b - a]).toEqual([expect.closeTo(12, 0), expect.closeTo(0.1)]);
  await slider(player, 'Point B').press('Shift+ArrowRight');

  await slider(player, 'Position').tap({ position: { x: 330, y: 40 } });
  await button(player, 'Forward 5 seconds').tap();
  expect(await position()).toBe(Math.floor(a - 2 + 0.55));
  await button(player, 'Play').tap();
  await player.getByText(/^Pass ([4-9]|\d\d+)$/).waitFor();

  await button(player, 'Keep this loop').tap();
  await field(page, 'Name').fill('The <turn>');
  await button(page, 'Save').tap();
  await button(player, 'The <turn>').tap();
  await expect.poll(() => remembered('Verse')).toMatchObject({ abLoop: null });
  await page.reload();
  await play('Verse');
  await button(player, 'The <turn>').tap();
  await button(player, 'Pause').tap();
  expect(await points()).toEqual([a, expect.closeTo(a + 0.6)]);
  await expectWellMade(page);
  await tile('Loop').tap();
  await expectWellMade(page);
  await button(page, 'Delete The <turn>').tap();
  await field(page, 'Name of the loop').waitFor({ state: 'detached' });
});

it('counts down, rests, counts its passes and stops, and remembers all that for this part alone', async () => {
  const { api, page, player, play, tile, remembered, showsPart } = await openRoutine();
  await play('Intro');
  await button(player, 'Pause').tap();
  await tile('Countdown').tap();
  await typeNumber(page, 'Countdown', 2);
  await button(page, 'Increase Rest').tap();
  await page.getByText('Bell').tap();
  await expectWellMade(page);
  await button(page, 'Close').tap();
  await tile('Loop').tap();
  await page.getByText('Loop until I stop').tap();
  await typeNumber(page, 'Passes', 2);
  await button(page, 'Close').tap();

  const shown = await recordTexts(page, '[aria-label="Now playing"] span');
  await button(player, 'Start over').tap();
  await player.getByText('Pass 2 of 2').waitFor();
  await button(player, 'Play').waitFor();
  const states = (await shown()).map((text) => text.split(' · ')[0]);
  expect(states.slice(states.indexOf('Get ready 2'))).toEqual([
    'Get ready 2',
    'Get ready 1',
    'Pass 1 of 2',
    'Rest 1',
    'Pass 2 of 2',
    'Pass 1 of 2',
  ]);

  await expect.poll(() => remembered('Intro')).toMatchObject({ countdownSeconds: 2, restSeconds: 1, passes: 2 });
  expect((await api.get('/me')).preferences.tickSound).toBe('bell');
  await page.reload();
  await play('Intro');
  await player.getByRole('timer').waitFor();
  await button(player, 'Next part').tap();
  await showsPart('Bridge');
  expect(await tile('Countdown').textContent()).toBe('Countdown Off');
});

it('chains a run from the end, and runs the whole routine', async () => {
  const { page, player, play, tile, showsPart } = await openRoutine({ device: LAPTOP });
  await play('Intro');
  await button(player, 'Pause').click();
  await tile('Loop').click();
  await page.getByText('Several').click();
  await page.getByText('From the end').click();
  await typeNumber(page, 'Passes before adding a part', 1);
  await showsPart('Bridge');
  await expectWellMade(page);

  const shown = await recordTexts(page, '[aria-label="Player"] h2');
  await button(player, 'Play').click();
  await player.getByText('Pass 2 of 2').waitFor();
  await button(player, 'Play').waitFor();
  expect(await shown()).toEqual(['Bridge', 'Intro', 'Bridge']);

  await button(player, 'Shrink the player').click();
  await button(page, 'Run the whole routine').click();
  await showsPart('Verse');
  expect((await shown()).slice(3)).toEqual(['Intro', 'Bridge', 'Verse']);
  await player.getByText('Pass 1 of 1').waitFor();
});

it('answers keys and pedals, whatever was clicked last', async () => {
  const { page, player, play, tile, position, showsPart } = await openRoutine({ device: LAPTOP });
  const press = (key) => page.keyboard.press(key);
  await play('Bridge');
  await button(player, 'Next part').click();
  await press('Space');
  await button(player, 'Play').waitFor();
  await showsPart('Verse');

  await button(player, 'Step').click();
  for (const key of ['ArrowRight', 'ArrowRight', 'a', 'ArrowRight', 'b', '-', '-']) await press(key);
  expect([await sliderValue(player, 'Point A'), await sliderValue(player, 'Point B')]).toEqual([12, 17]);
  expect(await tile('Speed').textContent()).toBe('Speed 90%');
  await press('l');
  await button(player, 'Turn').click();
  await press('PageUp');
  await button(player, 'Pause').waitFor();
  await press('PageDown');
  await button(player, 'Play').waitFor();
  expect(await position()).toBeLessThan(15);

  await press('?');
  await page.getByText('This pass from the top').waitFor();
  await press('p');
  await showsPart('Bridge');
});

it('shows the moves large on stage, keeps the screen on there, and takes pins from the player', async () => {
  const beforeLoad = () => {
    window.wakeLocks = 0;
    navigator.wakeLock.request = async () => {
      window.wakeLocks++;
      return { release: () => window.wakeLocks-- };
    };
  };
  const { page, player, play } = await openRoutine({ isSecure: true, beforeLoad });
  const wakeLocks = () => page.evaluate(() => window.wakeLocks);
  await play('Verse');
  await expect.poll(wakeLocks).toBe(1);
  await button(player, 'Pause').tap();
  await expect.poll(wakeLocks).toBe(0);

  await button(player, 'Step').tap();
  await button(player, 'Forward 5 seconds').tap();
  await button(player, 'Pin moves to the music').tap();
  await button(player, 'Leap').tap();
  await button(player, 'Stage view').tap();
  const stage = page.getByRole('dialog', { name: 'Stage view' });
  await expect.poll(() => stage.innerText()).toMatch(/^Verse\s+0:\d\d\s+Leap\s+Next: Turn\s+Paused.*\s+Pass 1/);
  expect(await wakeLocks()).toBe(1);
  await expectWellMade(page);

  await page.touchscreen.tap(200, 400);
  await button(stage, 'Pause').waitFor();
  await button(stage, 'Leave the stage view').tap();
  await button(player, 'Pause').tap();
  await expect.poll(wakeLocks).toBe(0);
});

it('takes an A-B detour from a run at its speed, and goes on with the run afterwards', async () => {
  const { page, player, tile, showsPart, requests, partNamed } = await openRoutine({ isSecure: true });
  await button(page, 'Run the whole routine').tap();
  await showsPart('Verse');
  await page.keyboard.press('-');
  await tile('A–B').tap();
  await player.getByText('Pass 2', { exact: true }).waitFor();
  expect(await tile('Speed').textContent()).toBe('Speed 95%');
  await button(player, 'Pause').tap();
  await button(player, 'Previous part').tap();
  await showsPart('Bridge');
  await player.getByText('Pass 1 of 1').waitFor();
  expect(requests.filter((url) => url.endsWith(partNamed('Verse').audioUrl))).toHaveLength(1);
});

it('steps through the links of a chain with Next, and leaves the pedals their keys after a setting is clicked', async () => {
  const { page, player, play, tile } = await openRoutine({ device: LAPTOP });
  await play('Bridge');
  await page.getByText('75%').click();
  await page.keyboard.press('ArrowLeft');
  await tile('Countdown').click();
  await button(page, 'Increase Rest').click();
  await page.keyboard.press('ArrowDown');
  await button(player, 'Play').waitFor();
  expect([await tile('Speed').textContent(), await tile('Rest').textContent()]).toEqual(['Speed 75%', 'Rest 1 s']);

  await tile('Loop').click();
  await page.getByText('Several').click();
  await page.getByText('From the end').click();
  await button(player, 'Next part').click();
  await player.getByText('Pass 3 of 4').waitFor();
});

it('peels off one layer for each Back, also after a reload', async () => {
  const { page, player, play, tile } = await openRoutine();
  await play('Verse');
  await player.waitFor();
  await page.reload();
  await play('Verse');
  await tile('Speed').tap();
  await page.getByRole('dialog', { name: 'Speed' }).waitFor();
  await page.goBack();
  await page.getByRole('dialog', { name: 'Speed' }).waitFor({ state: 'detached' });
  await button(player, 'Shrink the player').tap();
  await expect.poll(() => page.evaluate(() => history.state.playerView)).toBeUndefined();
  expect(await player.count()).toBe(0);
});
