import { expect, it } from 'vitest';
import { button, chooseFromMenu, expectWellMade, sliderValue } from '../support/browser.ts';
import { LAPTOP } from '../support/chromium.ts';
import { probe } from '../support/media.ts';
import { sharedRoutine } from './player-page.ts';

const openRoutine = sharedRoutine({ tempo: { bpm: 60, countOneSeconds: 0 } });

/** Runs in the page. It stands in for a lock screen's buttons, and notes the elements that play. */
function watchLockScreen() {
  Object.assign(window, { buttons: {}, elements: new Set() });
  navigator.mediaSession.setActionHandler = (action, handler) => Object.assign(window.buttons, { [action]: handler });
  const { play } = HTMLMediaElement.prototype;
  HTMLMediaElement.prototype.play = function () {
    window.elements.add(this);
    return play.call(this);
  };
}

async function downloaded(page, link) {
  const [download] = await Promise.all([page.waitForEvent('download'), link.click()]);
  return { name: download.suggestedFilename(), ...(await probe(await download.path())) };
}

it('makes a tape of the settings in one tap, plays it in an element with lock-screen buttons, and mixes a show', async () => {
  const ramp = { startPercent: 50, targetPercent: 100, stepPercent: 25, passesPerStep: 1 };
  const settings = { Bridge: { ramp, passes: 3, restSeconds: 20 } };
  const { page, player, play, expectSound } = await openRoutine({ settings, beforeLoad: watchLockScreen });
  await play('Bridge');
  await button(player, 'Practice tape').click();
  const sheet = page.getByRole('dialog', { name: 'Practice tape' });
  await sheet.getByText('Pass 1 of 3 at 50%').waitFor();
  const sounding = () =>
    page.evaluate(() =>
      [...window.elements]
        .filter(({ paused }) => !paused)
        .map(({ src, currentTime }) => ({ src, isUnderWay: currentTime > 0 })),
    );
  await expect.poll(sounding).toEqual([{ src: expect.stringMatching(/\/tapes\/.*\/audio$/), isUnderWay: true }]);

  const press = (action) => page.evaluate((name) => window.buttons[name](), action);
  await press('nexttrack');
  await press('pause');
  await button(sheet, 'Play').waitFor();
  expect(
    await page.evaluate(() => {
      const { playbackState, metadata } = navigator.mediaSession;
      return [playbackState, metadata.title, metadata.artist, metadata.artwork[0].src];
    }),
  ).toEqual(['paused', 'Bridge', 'Pass 2 of 3 at 75%', expect.stringMatching(/\/artwork$/)]);
  await expectWellMade(page);
  expect(await downloaded(page, sheet.getByRole('link', { name: 'Download' }))).toMatchObject({
    name: 'Test routine - Bridge.m4a',
    chapters: { length: 3 },
  });

  await press('play');
  await button(sheet, 'Close').press('Escape');
  await expect.poll(sounding).toEqual([]);
  await button(player, 'Start over').click();
  await expectSound();
  await button(player, 'Shrink the player').click();
  await button(page, 'Stop and close the player').click();

  await chooseFromMenu(page, 'Routine options', 'Show mix');
  await page.getByText('WAV').click();
  await page.getByText('Start beep').click();
  await button(page, 'Make the mix').click();
  const { name, format } = await downloaded(page, page.getByRole('link', { name: 'Download, 0:45' }));
  expect([name, Number(format.duration)]).toEqual(['Test routine.wav', 44.5]);
});

it("has a phone control a laptop's player, and show its part, count and position", async () => {
  const laptop = await openRoutine({ device: LAPTOP });
  const phone = await laptop.openOtherDevice('/remote');
  await phone.getByText('Looking for your player').waitFor();
  await laptop.play('Intro');
  await button(laptop.player, 'Pause').click();
  await chooseFromMenu(laptop.player, 'Player options', 'Remote control');
  await laptop.player.getByText('Control from my other devices').click();

  const remote = phone.getByRole('region', { name: 'Player' });
  await remote.getByRole('heading', { name: 'Intro' }).waitFor();
  await button(phone, 'Verse').click();
  await laptop.showsPart('Verse');
  await button(remote, 'Play').click();
  await laptop.expectSound();
  await expect.poll(() => sliderValue(remote, 'Position')).toBeGreaterThan(0);
  await button(remote, 'Forward 5 seconds').click();
  await button(remote, 'Decrease Speed').click();
  await laptop.tile('Speed').getByText('95%').waitFor();
  await button(remote, 'Pause').click();
  await button(laptop.player, 'Play').waitFor();
  await button(remote, 'Play').waitFor();

  const shownBy = async (scope) => [
    await sliderValue(scope, 'Position'),
    await scope.locator('[data-live-count]').getAttribute('data-live-count'),
  ];
  const [position, count] = await shownBy(laptop.player);
  expect([position >= 6, count]).toEqual([true, expect.stringMatching(/[1-8]/)]);
  await expect.poll(() => shownBy(remote)).toEqual([position, count]);
  await expectWellMade(phone);

  await laptop.page.close();
  await phone.getByText('Looking for your player').waitFor();
});
