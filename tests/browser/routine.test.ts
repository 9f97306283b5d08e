import { expect, it } from 'vitest';
import { button, chooseFromMenu, expectWellMade, field, sharedBrowser } from '../support/browser.ts';
import { LAPTOP } from '../support/chromium.ts';
import { signUp } from '../support/client.ts';
import { noiseFile } from '../support/media.ts';
import { sharedService } from '../support/service.ts';

const service = sharedService();
const openPage = sharedBrowser();

async function routineWithMove() {
  const api = await signUp(service);
  const part = await api.addPart(await api.addSong(await api.newRoutine(), await noiseFile(2)), { title: 'Verse' });
  await api.post(`/parts/${part.id}/moves`, { title: 'Turn' });
  const moves = async () => (await api.get(`/parts/${part.id}`)).moves.map(({ title, notes }) => [title, notes]);
  return { api, part, moves, path: `/routine?id=${part.routineId}` };
}

async function openRoutine(options = {}) {
  const routine = await routineWithMove();
  const page = await openPage(service, { user: routine.api.user, ...options });
  await page.goto(routine.path);
  return { ...routine, page };
}

it('offers a sample routine that plays on the first tap, even while it is still being prepared', async () => {
  const page = await openPage(service, { user: (await signUp(service)).user });
  await page.goto('/');
  await button(page, 'Try a sample routine').tap();
  await button(page, 'Play Intro').tap();
  await page.locator('[aria-current="step"]', { hasText: 'Look up, arms rise' }).waitFor();
});

it('sends a visitor to sign in and back, and signs out', async () => {
  const { api, path } = await routineWithMove();
  const page = await openPage(service);
  await page.goto(path);
  await field(page, 'Email').fill(api.user.email);
  await page.getByLabel('Password').fill('not the one');
  await button(page, 'Sign in').tap();
  await page.getByText('password is wrong').waitFor();
  await expectWellMade(page);
  await page.getByLabel('Password').fill(api.user.password);
  await button(page, 'Sign in').tap();
  await button(page, 'Play Verse').waitFor();

  await page.getByRole('link', { name: 'Routines' }).tap();
  await page.getByRole('link', { name: 'Test routine', exact: true }).waitFor();
  await expectWellMade(page);
  await chooseFromMenu(page, 'Account', 'Sign out');
  await button(page, 'Sign in').waitFor();
  await page.goto(path);
  await button(page, 'Sign in').waitFor();
});

it('saves typing by itself, and keeps the text through a failed save and a change of page', async () => {
  const { page, moves } = await openRoutine();
  await chooseFromMenu(page, 'Options for move 1', 'Add a note');
  await expect
    .poll(() => field(page, 'Note for move 1').evaluate((note) => note === document.activeElement))
    .toBe(true);
  await page.keyboard.type('Spot');
  await expect.poll(moves).toEqual([['Turn', 'Spot']]);

  await page.route('**/moves/*', (route) => route.abort());
  await field(page, 'Move 1').fill('Double turn');
  await page.getByText('Not saved yet. The server cannot be reached.').waitFor();
  await page.getByRole('link', { name: 'Routines' }).tap();
  await page.getByRole('link', { name: 'Test routine', exact: true }).tap();
  expect(await field(page, 'Move 1').inputValue()).toBe('Double turn');
  await page.unrouteAll();
  await expect.poll(moves).toEqual([['Double turn', 'Spot']]);
});

it('sends moves that were typed with no connection by itself, once and in order', async () => {
  const { page, moves } = await openRoutine({ isSecure: true });
  // They arrive, but no reply does.
  await page.route('**/moves/batch', (route) => route.fetch().then(() => route.abort()));
  await field(page, 'Add a move to Verse').pressSequentially('One\nTwo\nRol');
  await page.getByText('Not saved yet.').waitFor();
  await page.getByText('Two', { exact: true }).waitFor();
  await page.getByRole('link', { name: 'Routines' }).tap();
  await page.getByRole('link', { name: 'Test routine', exact: true }).tap();
  await page.unrouteAll();
  await field(page, 'Add a move to Verse').press('End');
  await page.keyboard.type('l\n');
  await expect.poll(async () => (await moves()).map(([title]) => title)).toEqual(['Turn', 'One', 'Two', 'Roll']);
});

it('undoes the deletion of a move, a part and a routine', async () => {
  const { page } = await openRoutine({ device: LAPTOP });
  for (const [menu, item, shown] of [
    ['Options for move 1', 'Delete move', field(page, 'Move 1')],
    ['Options for Verse', 'Delete part', button(page, 'Play Verse')],
    ['Routine options', 'Delete routine', page.getByRole('heading', { name: 'Test routine' })],
  ]) {
    await chooseFromMenu(page, menu, item);
    await shown.waitFor({ state: 'detached' });
    await button(page, 'Undo').click();
    await shown.waitFor({ state: 'attached' });
    await button(page, 'Undo').waitFor({ state: 'detached' });
  }
});

it('shows changes made elsewhere, and says so when the routine is gone', async () => {
  const { api, page, part } = await openRoutine();
  await button(page, 'Play Verse').waitFor();
  await api.patch(`/parts/${part.id}`, { title: 'W'.repeat(300) });
  await button(page, `Play ${'W'.repeat(300)}`).waitFor();
  await expectWellMade(page);
  await api.delete(`/routines/${part.routineId}`);
  await page.getByText('This routine is not here').waitFor();
});

it('has a browsable page for the API', async () => {
  const page = await openPage(service, { device: LAPTOP });
  await page.goto('/api/docs');
  await page.getByText('Make an account').click();
  await page.getByText('"inviteToken"').first().waitFor();
});
