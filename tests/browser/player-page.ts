import { beforeAll, expect } from 'vitest';
import { markedSongFile } from '../audio/measure.ts';
import { button, sharedBrowser, sliderValue } from '../support/browser.ts';
import { signUp } from '../support/client.ts';
import { sharedService } from '../support/service.ts';

const PARTS = [
  { title: 'Intro', startSeconds: 0, endSeconds: 1 },
  { title: 'Bridge', startSeconds: 1, endSeconds: 2 },
  { title: 'Verse', startSeconds: 2, endSeconds: 42 },
];

/** One routine for a test file. The function it returns opens it for a new coach, who has no settings yet. */
export function sharedRoutine(corrections = { isOff: true }) {
  const service = sharedService();
  const openPage = sharedBrowser();
  let routine;

  beforeAll(async () => {
    const owner = await signUp(service);
    const track = await owner.addSong(await owner.newRoutine(), await markedSongFile(45));
    // Its marks would be counted, and tests of counts have a song of their own.
    await owner.patch(`/tracks/${track.id}/grid/corrections`, corrections);
    const parts = [];
    for (const part of PARTS) parts.push(await owner.addPart(track, part));
    for (const [title, atSeconds] of [
      ['Step', 2],
      ['Turn', 22],
      ['Leap', null],
    ]) {
      await owner.post(`/parts/${parts[2].id}/moves`, { title, atSeconds });
    }
    routine = await owner.get(`/routines/${track.routineId}`);
  });

  return async function openRoutine({ settings = {}, beforeLoad, ...options } = {}) {
    const api = await signUp(service);
    await service.db.membership.create({ data: { userId: api.user.id, troupeId: routine.troupeId, role: 'coach' } });
    const partNamed = (title) => routine.parts.find((part) => part.title === title);
    for (const [title, values] of Object.entries(settings))
      await api.put(`/parts/${partNamed(title).id}/player-settings`, values);

    const page = await openPage(service, { user: api.user, ...options });
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    if (beforeLoad) await page.addInitScript(beforeLoad);
    await page.goto(`/routine?id=${routine.id}`);

    const player = page.getByRole('dialog', { name: 'Player' });
    return {
      api,
      page,
      player,
      requests,
      partNamed,
      play: (title) => button(page, `Play ${title}`).click(),
      tile: (name) => player.getByRole('button', { name: new RegExp(`^${name}`) }),
      position: () => sliderValue(player, 'Position'),
      showsPart: (title) => player.getByRole('heading', { name: title }).waitFor(),
      expectSound: () => expectSoundIn(player),
      async openOtherDevice(path) {
        const other = await openPage(service, { user: api.user });
        await other.goto(path);
        return other;
      },
      remembered: async (title) =>
        (await api.get(`/routines/${routine.id}`)).player.settings[partNamed(title)?.id ?? routine.id],
    };
  };
}

export function expectSoundIn(player) {
  const levelOf = (bar) =>
    bar.closest('[data-live]').dataset.live === 'true' ? Number(bar.style.getPropertyValue('--rms')) : 0;
  return expect.poll(() => player.locator('[data-bar]').first().evaluate(levelOf)).toBeGreaterThan(0.5);
}

/** Notes, in the page, each text that an element comes to show. Polling from outside would miss the brief ones. */
export async function recordTexts(page, selector) {
  const texts = await page.evaluateHandle((watched) => {
    const seen = [];
    const note = () => {
      const text = document.querySelector(watched)?.textContent;
      if (text && text !== seen.at(-1)) seen.push(text);
    };
    new MutationObserver(note).observe(document.body, { subtree: true, childList: true, characterData: true });
    return seen;
  }, selector);
  return () => texts.jsonValue();
}

export async function typeNumber(page, label, value) {
  const input = page.getByRole('textbox', { name: label, exact: true });
  await input.fill(String(value));
  await input.press('Enter');
}
