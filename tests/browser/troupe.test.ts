import { expect, it } from 'vitest';
import { button, chooseFromMenu, expectWellMade, field, sliderValue } from '../support/browser.ts';
import { LAPTOP } from '../support/chromium.ts';
import { PASSWORD, signUp } from '../support/client.ts';
import { sharedCoach } from './coach-page.ts';

const coach = sharedCoach({ SIGNUP: 'invite' });
const link = (scope, name) => scope.getByRole('link', { name, exact: true });
const card = (page, title) => page.getByRole('article', { name: title, exact: true });
const playerOf = (page) => page.getByRole('dialog', { name: 'Player' });

async function takeLink(page) {
  await page.getByRole('img', { name: 'QR code of the link' }).waitFor();
  const url = await field(page, 'Link').inputValue();
  await button(page, 'Close').click();
  return url;
}

it('runs a coach, a dancer and a visitor side by side', async () => {
  const prepare = async ({ parts }) => {
    await coach.api.patch(`/parts/${parts[0].id}`, { endSeconds: 1 });
    await coach.api.post(`/parts/${parts[1].id}/markers`, { title: 'Tricky bit', startSeconds: 12, endSeconds: 14 });
  };
  const { page, routine } = await coach.openCopy({ prepare, device: LAPTOP, path: '/routine-settings?id=' });
  const [dancer, visitor] = [await coach.openPage(coach.service), await coach.openPage(coach.service)];

  // The coach makes a troupe, and a dancer joins by its link.
  await page.getByRole('button', { name: 'Move to a troupe' }).click();
  await button(page, 'New troupe').click();
  await field(page, 'Name').pressSequentially('Company\n');
  await button(page, 'Move it').click();
  await page.getByText('Now in Company').waitFor();
  await page.getByRole('banner').getByRole('link').click();
  await link(page, 'Routines').click();
  await link(page, 'People').click();
  await button(page, 'Invite people').click();
  await button(page, 'Make invitation').click();
  await dancer.goto(await takeLink(page));
  await dancer.getByText('Your coaches can see how ready you are').waitFor();
  await field(dancer, 'Name').fill('New dancer');
  await field(dancer, 'Email').fill('dancer@example.org');
  await dancer.getByLabel('Password').fill(PASSWORD);
  await button(dancer, 'Make account').tap();
  await dancer.getByText('once a coach releases them').waitFor();

  // The routine is released, with a part for the dancer.
  await page.goto(`/routine?id=${routine.id}`);
  await button(card(page, 'Verse'), 'Assign dancers').click();
  await page.getByRole('dialog').getByText('New dancer').click();
  await button(page, 'Close').click();
  await button(page, 'Release').click();
  await page.getByText('Dancers can now see').waitFor();
  await dancer.reload();
  await link(dancer, 'Show (copy)').tap();
  await dancer.getByText('My parts (1)').tap();
  await expect
    .poll(() =>
      dancer
        .getByRole('article')
        .filter({ has: dancer.getByText('Play') })
        .count(),
    )
    .toBe(1);
  await button(dancer, 'Private note').tap();
  await field(dancer, 'Private note on Verse').fill('Sore knee');
  await button(dancer, 'Close').tap();
  await dancer.getByText('All parts').tap();

  // The dancer practises and asks, and the coach sees both as they happen.
  await button(card(page, 'Intro'), 'Comments: 0').click();
  await button(dancer, 'Play Intro').click();
  await playerOf(dancer)
    .getByText(/^Pass [3-9]/)
    .waitFor();
  await button(playerOf(dancer), 'Pause').tap();
  await chooseFromMenu(playerOf(dancer), 'Player options', 'Comments');
  await field(dancer, 'Write a comment').fill('Which <foot>?');
  await button(dancer, 'Send').tap();
  await page.getByRole('log').getByText('Which <foot>?').waitFor();
  await field(page, 'Write a comment').fill('Left');
  await button(page, 'Send').click();
  await dancer.getByRole('log').getByText('Left').waitFor();
  await expectWellMade(dancer);
  await page.goto(`/progress?routine=${routine.id}`);
  await button(dancer, 'Close').tap();
  await button(dancer, 'Shrink the player').tap();
  await button(card(dancer, 'Intro'), 'How ready?').tap();
  await button(dancer, 'Nearly').tap();
  await page.getByRole('row', { name: /New dancer.*Nearly [2-9] passes · \d s best 100%/ }).waitFor();
  await expectWellMade(page);

  // What changed while the dancer was away.
  await link(dancer, 'Routines').tap();
  await page.goto(`/routine?id=${routine.id}`);
  await field(card(page, 'Verse'), 'Move 1').fill('Double turn');
  expect(await page.getByText('Sore knee').count()).toBe(0);
  await link(page, 'Publish').click();
  await button(page, 'New link').click();
  await link(dancer, 'Show (copy)').tap();
  await button(dancer.getByRole('region', { name: 'Changes' }), 'Show').tap();
  await dancer.getByRole('button', { name: 'Double turn Move changed in Verse' }).tap();
  await card(dancer, 'Verse').getByText('Changed').waitFor();
  await expectWellMade(dancer);

  // One part is published, to open at a loop and a speed.
  await page.getByText('Chosen parts').click();
  await page.getByRole('dialog').getByText('Verse').click();
  await field(page, 'Password').fill('open sesame');
  await button(page, 'Publish').click();
  await page.getByRole('combobox', { name: 'Opens at' }).selectOption('Verse');
  await page.getByRole('combobox', { name: 'Loop' }).selectOption('Tricky bit');
  await field(page, 'Speed').fill('75');
  await field(page, 'Speed').press('Enter');
  await expectWellMade(page);
  const url = await takeLink(page);
  const referrers = [];
  visitor.on('request', (request) => referrers.push(request.headers().referer));
  await visitor.goto(url);
  await visitor.getByLabel('Password').pressSequentially('open sesame\n');
  await button(playerOf(visitor), 'Play').tap();
  await playerOf(visitor).getByText('Pass 2').waitFor();
  expect([await sliderValue(visitor, 'Point A'), await sliderValue(visitor, 'Point B')]).toEqual([12, 14]);
  await playerOf(visitor).getByRole('button', { name: 'Speed 75%' }).waitFor();
  await button(visitor, 'Shrink the player').tap();
  await link(visitor, 'Overview').tap();
  await visitor.getByText('Double turn', { exact: true }).waitFor();
  await link(visitor, 'Routine').tap();
  await card(visitor, 'Verse').waitFor();
  expect(await visitor.locator('body').innerText()).not.toMatch(/Intro|New dancer|Add a move/);
  expect(referrers.join()).not.toContain('/s/');
  await expectWellMade(visitor);

  // Both lose it again.
  await button(page, 'Revoke').click();
  await button(page, 'Revoke link').click();
  await button(page, 'Revoke').waitFor({ state: 'detached' });
  await visitor.reload();
  await visitor.getByText('This link does not work').waitFor();
  await page.goto('/troupe');
  await chooseFromMenu(page, 'Options for New dancer', 'Remove');
  await button(page, 'Remove').click();
  await dancer.getByText('This routine is not here').waitFor();
  await dancer.getByRole('complementary').waitFor({ state: 'detached' });
});

it('lets a visitor sign in and copy a routine, or join a troupe with the account they have', async () => {
  const { id } = (await coach.api.get('/routines')).items.find(({ title }) => title === 'Show');
  const { token } = await coach.api.post(`/routines/${id}/shares`, { allowsDownloads: true });
  const troupe = await coach.api.post('/troupes', { name: 'Juniors' });
  const invite = await coach.api.post(`/troupes/${troupe.id}/invites`, { role: 'coach' });
  const { user } = await signUp(coach.service);
  const page = await coach.openPage(coach.service);

  await page.goto(`/s/${token}`);
  await chooseFromMenu(page, 'Routine options', 'Copy to my routines');
  await field(page, 'Email').fill(user.email);
  await page.getByLabel('Password').pressSequentially(`${PASSWORD}\n`);
  await field(page, 'Add a move to Intro').waitFor();

  await page.goto(`/join#invite=${invite.token}`);
  await button(page, 'Join').tap();
  await button(page, 'Juniors').tap();
  await page.getByRole('button', { name: 'Your own routines' }).tap();
  await link(page, 'Show').waitFor();
});
