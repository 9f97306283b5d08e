import { expect, it } from 'vitest';
import { button, expectWellMade } from '../support/browser.ts';
import { sharedRoutine, typeNumber } from './player-page.ts';

const openRoutine = sharedRoutine();
const stretchRequests = (requests) => requests.filter((url) => url.includes('/stretched?'));

/** Keeps hold of each audio context that the page makes. */
function keepContexts() {
  window.contexts = [];
  window.AudioContext = class extends AudioContext {
    constructor(options) {
      super(options);
      window.contexts.push(this);
    }
  };
}

it('slows down through the server on plain HTTP, playing on until the slowed music is there', async () => {
  const { page, player, play, tile, expectSound, requests } = await openRoutine();
  expect(
    await page.evaluate(() => [isSecureContext, typeof new OfflineAudioContext(1, 1, 48_000).audioWorklet]),
  ).toEqual([false, 'undefined']);
  const held = [];
  await page.route('**/stretched?*', (route) => held.push(route), { times: 1 });
  await play('Intro');
  await tile('Speed').tap();
  await page.getByText('75%').tap();
  await expectWellMade(page);
  await button(page, 'Close').tap();

  await tile('Speed').locator('svg').waitFor();
  await expectSound();
  await held[0].continue();
  await button(player, 'Stage view').tap();
  await page.getByText('75%').waitFor();
  expect(stretchRequests(requests)).toEqual([expect.stringContaining('speedPercent=75')]);
});

it('ramps up on the device itself where it can', async () => {
  const { page, player, play, tile, expectSound, requests } = await openRoutine({ isSecure: true });
  await play('Intro');
  await tile('Speed').tap();
  await page.getByText('Speed ramp').tap();
  await typeNumber(page, 'Work up to', 80);
  await typeNumber(page, 'Passes a step', 1);
  await page.getByText('Reaches 80% on pass 3.').waitFor();
  await button(page, 'Close').tap();
  await button(player, 'Speed ramp 80%').waitFor();
  await expectSound();
  expect(stretchRequests(requests)).toEqual([]);
});

it('falls back to the server when the audio thread cannot load the stretcher', async () => {
  const beforeLoad = () =>
    Object.assign(AudioWorklet.prototype, { addModule: () => Promise.reject(new Error('blocked')) });
  const { play, expectSound, requests } = await openRoutine({
    isSecure: true,
    beforeLoad,
    settings: { Intro: { speedPercent: 60 } },
  });
  await play('Intro');
  await expectSound();
  expect(stretchRequests(requests)).toEqual([expect.stringContaining('speedPercent=60')]);
});

it.each([
  ['says it is interrupted', (context) => Object.defineProperty(context, 'state', { value: 'interrupted' })],
  [
    'says it runs while its clock stands still',
    (context) => Object.defineProperty(context, 'state', { value: 'running' }).suspend(),
  ],
])('keeps the place when the context %s, and builds a new one on the next tap', async (_how, interrupt) => {
  const { page, player, play, position, expectSound } = await openRoutine({ beforeLoad: keepContexts });
  await play('Verse');
  await button(player, 'Turn').tap();
  await expect.poll(position).toBeGreaterThan(20);
  await (await page.evaluateHandle(() => window.contexts[0])).evaluate(interrupt);

  await button(player, 'Play').waitFor();
  const stoppedAt = await position();
  expect(stoppedAt).toBeGreaterThan(20);
  await button(player, 'Play').tap();
  await expectSound();
  expect(await position()).toBeGreaterThanOrEqual(stoppedAt);
  expect(await page.evaluate(() => window.contexts.length)).toBe(2);
});

it('starts the context within the tap, and asks iOS to ignore the silent switch', async () => {
  const beforeLoad = () => {
    navigator.audioSession = { type: 'auto' };
    const { resume } = AudioContext.prototype;
    AudioContext.prototype.resume = function () {
      window.resumed = [window.event?.type, navigator.audioSession.type];
      return resume.call(this);
    };
  };
  const { page, play } = await openRoutine({ beforeLoad });
  await play('Intro');
  expect(await page.evaluate(() => window.resumed)).toEqual(['click', 'playback']);
});

it('remembers the speaker delay on this device', async () => {
  const { page, play, tile } = await openRoutine();
  await play('Verse');
  await tile('Countdown').tap();
  await typeNumber(page, 'Speaker delay', 200);
  await page.reload();
  await play('Intro');
  await tile('Countdown').tap();
  expect(await page.getByRole('textbox', { name: 'Speaker delay' }).inputValue()).toBe('200ms');
});

it('tells the system what is playing, and answers its buttons', async () => {
  const beforeLoad = () => {
    window.mediaButtons = {};
    navigator.mediaSession.setActionHandler = (action, handler) =>
      Object.assign(window.mediaButtons, { [action]: handler });
  };
  const { page, player, play, showsPart, position } = await openRoutine({ beforeLoad });
  const session = () =>
    page.evaluate(() => [navigator.mediaSession.metadata?.title, navigator.mediaSession.playbackState]);
  const press = (action, details = {}) =>
    page.evaluate(([name, value]) => window.mediaButtons[name](value), [action, details]);

  await play('Bridge');
  await expect.poll(session).toEqual(['Bridge', 'playing']);
  await press('nexttrack');
  await showsPart('Verse');
  await press('pause');
  await press('seekto', { seekTime: 17 });
  await expect.poll(session).toEqual(['Verse', 'paused']);
  await expect.poll(position).toBe(17);
  await press('stop');
  await player.waitFor({ state: 'detached' });
  await expect.poll(session).toEqual([undefined, 'none']);
});

it('says so when the music cannot be fetched, and plays once it can', async () => {
  const { page, player, play, expectSound } = await openRoutine();
  await page.route('**/audio?*', (route) => route.abort());
  await play('Intro');
  await player.getByText('The server cannot be reached').waitFor();
  await page.unrouteAll();
  await button(player, 'Try again').tap();
  await expectSound();
});
