import { expect, it } from 'vitest';
import { button, chooseFromMenu, expectWellMade, field } from '../support/browser.ts';
import { LAPTOP } from '../support/chromium.ts';
import { signUp } from '../support/client.ts';
import { chooseByKeys, expectFocus, sharedCoach } from './coach-page.ts';

const coach = sharedCoach();
const link = (page, name) => page.getByRole('link', { name, exact: true });

async function openNewAccount(path, options = {}) {
  const api = await signUp(coach.service);
  const page = await coach.openPage(coach.service, { user: api.user, ...options });
  await page.goto(path);
  return { api, page };
}

it.each([
  ['touch', undefined, chooseFromMenu, (target) => target.tap()],
  ['keyboard', LAPTOP, chooseByKeys, (target) => target.press('Enter')],
])('makes, moves, renames and deletes folders, and uses the trash, by %s', async (_, device, choose, press) => {
  const { api, page } = await openNewAccount('/', { device });
  async function name(text) {
    await field(page, 'Name').fill(text);
    await press(button(page, 'Save'));
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  }
  await api.newRoutine('Finale');
  for (const title of ['Shows', 'Spring']) {
    await choose(page, 'Library options', 'New folder');
    await name(title);
  }
  await choose(page, 'Options for folder Spring', 'Move');
  await press(button(page, 'Shows'));
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await choose(page, 'Options for routine Finale', 'Move to a folder');
  await press(button(page, 'Spring'));
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await choose(page, 'Options for folder Shows', 'Rename');
  await name('Gala');

  await choose(page, 'Options for folder Gala', 'Delete');
  await page.getByText('Start with a song').waitFor();
  await choose(page, 'Library options', 'Trash');
  await page.getByText('Folder · 30 days left').waitFor();
  if (!device) await expectWellMade(page);
  await press(button(page, 'Restore Gala'));
  await page.getByText('The trash is empty').waitFor();
  for (const title of ['Routines', 'Gala', 'Spring', 'Finale']) await press(link(page, title));

  await choose(page, 'Routine options', 'Delete');
  await page.getByText('This folder is empty').waitFor();
  await choose(page, 'Library options', 'Trash');
  await press(button(page, 'Empty trash'));
  await press(button(page, 'Delete for good'));
  await page.getByText('The trash is empty').waitFor();
});

it('searches without accents, opens the move it found, and continues there with one tap', async () => {
  const prepare = ({ parts }) =>
    coach.api.post(`/parts/${parts[2].id}/moves`, { title: 'Leap', notes: 'A grand JETÉ, really' });
  const { page, card, read, routine } = await coach.openCopy({ prepare });
  await link(page, 'Routines').tap();
  await page.getByRole('searchbox').fill('jete');
  const hit = page.getByRole('link', { name: 'Leap A grand JETÉ, really Show (copy) › Chorus' });
  await hit.waitFor();
  await page.waitForURL(/search=jete/);
  await expectWellMade(page);
  await hit.tap();
  await card('Chorus').locator('[data-found]').waitFor();
  await expect.poll(async () => (await read()).player.lastPartId).toBe(routine.parts[2].id);
  await page.goBack();
  await hit.waitFor();

  await page.goto('/');
  await button(page, 'Play Chorus').waitFor();
  const thumbnail = page.getByRole('listitem').first().locator('canvas');
  await expect
    .poll(() => thumbnail.evaluate((canvas) => canvas.getContext('2d').getImageData(0, 0, 60, 40).data.some(Boolean)))
    .toBe(true);
  await expectWellMade(page);
  await button(page, 'Play Chorus').tap();
  await page.getByRole('dialog', { name: 'Player' }).locator('[aria-valuetext^="0:01"]').waitFor();
});

it('makes, edits and deletes move types in settings', async () => {
  const { api, page } = await openNewAccount('/settings');
  const types = async () => (await api.get(`/troupes/${(await api.get('/me')).troupes[0].id}/move-types`)).items;
  await page.getByRole('link', { name: 'Move types' }).tap();
  await button(page, 'New type').tap();
  await field(page, 'Name').fill('Lift');
  await field(page, 'Abbreviation').pressSequentially('LIFTS\n');
  await page.getByText('at most 4 characters').waitFor();
  await expectWellMade(page);
  await field(page, 'Abbreviation').fill('🙌');
  await button(page, 'Save').tap();
  await button(page, 'Lift').tap();
  await page.getByRole('radio', { name: 'coral' }).press('ArrowRight');
  await button(page, 'Save').tap();
  await expect.poll(types).toMatchObject([{ name: 'Lift', abbreviation: '🙌', color: 'teal' }]);
  await button(page, 'Delete Lift').tap();
  await expect.poll(types).toEqual([]);
});

it('changes the theme, name and password, signs a device out, and deletes the account', async () => {
  const { api, page } = await openNewAccount('/settings', { colorScheme: 'light' });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await button(page, 'Sign out A program').waitFor();
  await expectWellMade(page);
  await page.getByText('Dark', { exact: true }).tap();
  await expect.poll(async () => (await api.get('/me')).preferences.theme).toBe('dark');
  // With the account held back, only the early script can have set the theme.
  await page.route('**/api/v1/session', () => undefined);
  await page.reload();
  expect(await background()).toBe('rgb(19, 17, 24)');
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await page.reload();

  await page.getByRole('button', { name: 'Change name' }).press('Enter');
  await expectFocus(field(page, 'Name'));
  await page.keyboard.type('New name\n');
  await button(page, 'Change name New name').waitFor();
  await button(page, 'Sign out A program').tap();
  await expect.poll(async () => (await api.send('get', '/me')).status).toBe(401);

  await button(page, 'Change password').tap();
  await page.getByLabel('Current password').fill(api.user.password);
  await page.getByLabel('New password').pressSequentially('a new password\n');
  await page.getByText('Your password is changed').waitFor();
  await button(page, 'Delete account').tap();
  await page.getByLabel('Password', { exact: true }).fill(api.user.password);
  await button(page, 'Delete for good').tap();
  await page.getByText('not your current password').waitFor();
  await page.getByLabel('Password', { exact: true }).fill('a new password');
  await button(page, 'Delete for good').tap();
  await button(page, 'Sign in').waitFor();
  expect(await coach.service.db.user.findUnique({ where: { id: api.user.id } })).toBeNull();
});
