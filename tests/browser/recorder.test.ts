import { readFile } from 'node:fs/promises';
import { fileKeys } from '@runthrough/server';
import { describe, expect, it } from 'vitest';
import { browserThatHears, button, chooseFromMenu, expectWellMade, field, slider } from '../support/browser.ts';
import { signUp } from '../support/client.ts';
import { decode, noiseFile, RATE } from '../support/media.ts';
import { sharedService } from '../support/service.ts';
import { clap, over, rmsDbfsBetween, room, speech, tone, wavOf } from '../support/sounds.ts';
import { recordTexts } from './player-page.ts';

const service = sharedService();

/** Runs in the page. */
function watchMicrophones(settings) {
  if (settings) localStorage.setItem('runthrough.recorder', JSON.stringify(settings));
  const devices = navigator.mediaDevices;
  if (!devices) return;
  const ask = devices.getUserMedia.bind(devices);
  window.tracks = [];
  devices.getUserMedia = async (wishes) => {
    if (window.refusal) throw new DOMException('', window.refusal);
    const stream = await ask(wishes);
    window.tracks.push(...stream.getTracks());
    return stream;
  };
}

async function openRoutine(openPage, settings, options = {}) {
  const api = await signUp(service);
  const part = await api.addPart(await api.addSong(await api.newRoutine(), await noiseFile(10)), { title: 'Verse' });
  const page = await openPage(service, { user: api.user, isSecure: true, ...options });
  await page.addInitScript(watchMicrophones, settings);
  await page.goto(`/routine?id=${part.routineId}`);
  const recordings = async () => (await api.get(`/routines/${part.routineId}`)).recordings;
  return {
    api,
    page,
    part,
    recordings,
    phase: (words) => page.getByRole('status').filter({ hasText: words }).waitFor(),
    recorded: (seconds) =>
      page
        .getByRole('timer')
        .filter({ hasText: new RegExp(`^0:(0[${seconds}-9]|[1-5])`) })
        .waitFor(),
    expectReleased: () =>
      expect
        .poll(() => page.evaluate(() => window.tracks.filter((track) => track.readyState === 'live').length))
        .toBe(0),
    async saved() {
      await expect.poll(recordings).toHaveLength(1);
      const recording = await api.settled(`/recordings/${(await recordings())[0].id}`);
      return { recording, sound: await decode(service.files.pathOf(fileKeys.original(recording.id))) };
    },
  };
}

const storedOn = (page) =>
  page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await done(indexedDB.open('runthrough-takes'));
    const counts = ['takes', 'chunks'].map((name) => done(database.transaction(name).objectStore(name).count()));
    return Promise.all(counts).finally(() => database.close());
  });

describe('by hand', () => {
  const openPage = browserThatHears(() => wavOf('tones.wav', tone(10, 1000, -12), tone(10, 500, -24)));

  it('meters and records each channel, pauses when interrupted, and survives a closed tab and a failed upload', async () => {
    const { page, phase, recorded, saved } = await openRoutine(openPage, { sound: 'raw' });
    await chooseFromMenu(page, 'Options for Verse', 'Record for this part');
    for (const [side, dbfs] of [
      ['Left', -12],
      ['Right', -24],
    ]) {
      const label = () => page.getByRole('img', { name: side }).getAttribute('aria-label');
      const errors = async () =>
        ((await label()).match(/\d+\.\d/g) ?? ['∞']).map((level, rms) => -level - dbfs + 3 * rms);
      await expect.poll(async () => Math.max(...(await errors()).map(Math.abs))).toBeLessThan(0.5);
    }
    await expectWellMade(page);

    await button(page, 'Record').tap();
    await recorded(1);
    await page.evaluate(() => window.tracks.at(-1).dispatchEvent(new Event('mute')));
    await page.getByText('so the recording is paused').waitFor();
    await button(page, 'Resume').tap();
    await phase('Recording');
    await recorded(2);
    await button(page, 'Pause').tap();
    const shownSeconds = Number((await page.getByRole('timer').textContent()).slice(2));

    await page.reload();
    await button(page, 'Open it').tap();
    await field(page, 'Name').fill('Tuning <b>');
    for (const _ of [1, 2, 3]) await slider(page, 'Start of the trim').press('ArrowRight');
    await button(page, 'Listen').tap();
    await expect.poll(() => slider(page, 'Position in the recording').getAttribute('aria-valuenow')).not.toBe('0');
    await page.route('**/recordings?*', (route) => route.abort(), { times: 1 });
    await button(page, 'Save').tap();
    await page.getByText('still on this device').waitFor();
    await expectWellMade(page);
    for (const name of ['Close', 'Open it', 'Save']) await button(page, name).tap();

    const { recording, sound } = await saved();
    expect(recording).toMatchObject({ title: 'Tuning <b>', trim: { startSeconds: 0.3 }, isCue: false });
    expect(Math.floor(sound.length / RATE + 0.001)).toBeGreaterThanOrEqual(shownSeconds);
    const original = await readFile(service.files.pathOf(fileKeys.original(recording.id)));
    const pcm = new Int16Array(new Uint8Array(original.subarray(44)).buffer);
    const peakOf = (side) => pcm.reduce((peak, sample, at) => (at % 2 === side ? Math.max(peak, sample) : peak), 0);
    expect([0, 1].map((side) => Math.round(20 * Math.log10(peakOf(side) / 32_767)))).toEqual([-12, -24]);
    await button(page, 'Listen to Tuning <b>').waitFor();
    await expect.poll(() => storedOn(page)).toEqual([0, 0]);
  });

  it('names each reason for having no microphone, stops at a limit, leaves nothing of a discarded take, and guards one that it cannot store', async () => {
    const { page, recordings, saved, expectReleased } = await openRoutine(openPage, { limitSeconds: 1 });
    await page.evaluate(() => Object.assign(window, { refusal: 'NotAllowedError' }) && undefined);
    await chooseFromMenu(page, 'Routine options', 'Record');
    for (const [words, refusal] of [
      ['Allow it in the site settings', 'NotFoundError'],
      ['Plug one in', null],
    ]) {
      await page.getByRole('alert').filter({ hasText: words }).waitFor();
      await page.evaluate((name) => Object.assign(window, { refusal: name }) && undefined, refusal);
      await button(page, 'Try again').tap();
    }
    await button(page, 'Record').tap();
    await page.getByText('0:01.0 of 0:01.0').waitFor();
    await expectReleased();
    expect((await storedOn(page))[0]).toBe(1);
    await button(page, 'Discard').tap();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect([await storedOn(page), await recordings()]).toEqual([[0, 0], []]);

    // As on a full device.
    await page.evaluate(() => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('', 'QuotaExceededError');
      };
    });
    await chooseFromMenu(page, 'Routine options', 'Record');
    await button(page, 'Record').tap();
    await button(page, 'Save').waitFor();
    await button(page, 'Close').tap();
    await button(page.getByRole('dialog', { name: 'Close without saving?' }), 'Close').tap();
    await button(page, 'Save').tap();
    expect((await saved()).recording.durationSeconds).toBe(1);

    const plain = await openRoutine(openPage, null, { isSecure: false });
    await chooseFromMenu(plain.page, 'Routine options', 'Record');
    await plain.page.getByRole('alert').filter({ hasText: 'only allow the microphone over HTTPS' }).waitFor();
  });
});

describe('hands-free', () => {
  // It loops, so a second of speech comes every four.
  const openPage = browserThatHears(() => wavOf('talk.wav', over(room(4), [2, speech(1)])));

  /** From within the page, so that it is before the first word however busy the machine is. */
  const listenAtOnce = (page) =>
    page.evaluate(() => {
      const observer = new MutationObserver(() => {
        const found = [...document.querySelectorAll('button:not([aria-disabled])')].find(
          (each) => each.textContent === 'Listen',
        );
        if (found) observer.disconnect();
        found?.click();
      });
      observer.observe(document.body, { subtree: true, childList: true, attributes: true });
    });

  it('records a cue on a voice, with its first syllable, and offers to trim its silence', async () => {
    const settings = { mode: 'by-sound', trigger: 'voice', sound: 'raw' };
    const { api, page, saved } = await openRoutine(openPage, settings);
    await button(page, 'Play Verse').tap();
    await button(page.getByRole('dialog'), 'Pause').tap();
    await slider(page, 'Position').tap();
    await button(page, 'Sound and cues').tap();
    await listenAtOnce(page);
    await button(page, 'Record a cue').tap();
    await button(page, 'Save').tap();

    const { recording, sound } = await saved();
    expect(recording).toMatchObject({ isCue: true, atSeconds: expect.closeTo(5, 0) });
    const firstWord = sound.findIndex((sample) => Math.abs(sample) > 0.02) / RATE;
    expect(firstWord).toBeGreaterThan(0.15);
    expect(rmsDbfsBetween(sound, firstWord, firstWord + 1)).toBeGreaterThan(-22);
    expect(sound.length / RATE - firstWord).toBeGreaterThan(2.4);

    const cue = page.waitForResponse(/stretch=cue&trim=\d/);
    await button(page.getByRole('dialog', { name: 'Sound and cues' }), 'Trim the silence').tap();
    expect((await cue).status()).toBe(200);
    expect((await api.get(`/recordings/${recording.id}`)).trim.endSeconds).toBeLessThan(firstWord + 1.7);
  });

  it('echoes at half speed, is deaf meanwhile, listens again, and keeps nothing unless asked', async () => {
    const settings = { mode: 'echo', sound: 'raw', quietSeconds: 0.5, echoSpeedPercent: 50 };
    const { page, expectReleased } = await openRoutine(openPage, settings);
    const phases = await recordTexts(page, '[role=status][data-phase]');
    const played = await page.evaluateHandle(() => {
      const [seen, { play }] = [[], HTMLMediaElement.prototype];
      HTMLMediaElement.prototype.play = function () {
        this.addEventListener('ended', () => seen.push([this.playbackRate, Math.round(this.duration)]));
        return play.call(this);
      };
      return seen;
    });
    await listenAtOnce(page);
    await chooseFromMenu(page, 'Routine options', 'Record');
    // The next words come while it is playing the first back.
    const round = ['Listening', 'Recording', 'Playing you back', 'Listening'];
    await expect.poll(async () => (await phases()).join()).toContain(round.join());
    expect((await played.jsonValue())[0]).toEqual([0.5, 2]);
    await button(page, 'Close').tap();
    await expectReleased();
    await expect.poll(() => storedOn(page)).toEqual([0, 0]);
  });
});

describe('clap to start', () => {
  const claps = [1.6, 1.9].map((seconds) => [seconds, clap()]);
  const openPage = browserThatHears(() => wavOf('claps.wav', over(room(3.2), ...claps)));

  it('begins the countdown, and lets go of the microphone when it is turned off', async () => {
    const { api, page, part, expectReleased } = await openRoutine(openPage);
    await api.put(`/parts/${part.id}/player-settings`, { countdownSeconds: 1 });
    await page.reload();
    await button(page, 'Play Verse').tap();
    await button(page.getByRole('dialog'), 'Pause').tap();
    await page.getByRole('button', { name: /^Countdown/ }).tap();
    const texts = await recordTexts(page, '[aria-label=Player]');
    await page.getByText('Clap to start').tap();
    await expect.poll(async () => (await texts()).join()).toMatch(/Clap twice to start.*Get ready/);
    await page.getByText('Clap to start').tap();
    await expectReleased();
  });
});
