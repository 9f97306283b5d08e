import { beforeAll, expect } from 'vitest';
import { button, sharedBrowser } from '../support/browser.ts';
import { signUp } from '../support/client.ts';
import { noiseFile } from '../support/media.ts';
import { sharedService } from '../support/service.ts';

const PARTS = { Intro: ['Walk', 'Wave', 'Bow'], Verse: ['Turn'], Chorus: [] };

let prepared;

async function prepareCoach(service) {
  const api = await signUp(service);
  const song = await noiseFile(30);
  const track = await api.addSong(await api.newRoutine('Show'), song);
  for (const [index, [title, moves]] of Object.entries(PARTS).entries()) {
    const part = await api.addPart(track, { title, startSeconds: 10 * index, endSeconds: 10 * index + 10 });
    for (const move of moves) await api.post(`/parts/${part.id}/moves`, { title: move });
  }
  return { author: api, song, sourceId: track.routineId };
}

/** A new coach for a test file. `openCopy` gives the running test a routine of its own, open on a page. */
export function sharedCoach(settings?) {
  const service = sharedService(settings);
  const openPage = sharedBrowser();
  const coach = { service, openPage, openCopy };
  let templateId;

  beforeAll(async () => {
    prepared ??= prepareCoach(service);
    const { author, song, sourceId } = await prepared;
    const api = await signUp(service);
    templateId = (await author.post(`/routines/${sourceId}/duplicate`)).id;
    const troupeId = (await api.get('/me')).troupes[0].id;
    await service.db.routine.update({ where: { id: templateId }, data: { troupeId, title: 'Show' } });
    Object.assign(coach, { api, song });
  });

  async function openCopy({ path = '/routine?id=', prepare, ...options } = {}) {
    const { api } = coach;
    const routine = await api.post(`/routines/${templateId}/duplicate`);
    await prepare?.(routine);
    const page = await openPage(service, { user: api.user, ...options });
    await page.goto(path + routine.id);
    const read = () => api.get(`/routines/${routine.id}`);
    return {
      api,
      page,
      routine,
      read,
      card: (title) => page.getByRole('article', { name: title, exact: true }),
      /** Such as `Walk Wave|Turn|`. */
      expectMoves: (titles) =>
        expect
          .poll(async () =>
            (await read()).parts.map(({ moves }) => moves.map((move) => move.title).join(' ')).join('|'),
          )
          .toBe(titles),
      async undo() {
        await button(page, 'Undo').first().click();
      },
    };
  }

  return coach;
}

export const expectFocus = (locator) =>
  expect.poll(() => locator.evaluate((element) => element === document.activeElement)).toBe(true);

/** By Enter and the arrow keys alone. */
export async function chooseByKeys(scope, menuName, itemName) {
  const page = scope.page?.() ?? scope;
  await button(scope, menuName).press('Enter');
  const names = await page
    .getByRole('menu')
    .waitFor()
    .then(() => page.getByRole('menuitem').allTextContents());
  for (let step = names.findIndex((name) => name.startsWith(itemName)); step > 0; step--)
    await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.getByRole('menu').waitFor({ state: 'detached' });
}

export function paste(locator, text) {
  return locator.evaluate((field, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}
