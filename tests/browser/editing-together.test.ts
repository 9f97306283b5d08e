import { expect, it } from 'vitest';
import { button, chooseFromMenu, expectWellMade, field } from '../support/browser.ts';
import { LAPTOP } from '../support/chromium.ts';
import { sharedCoach } from './coach-page.ts';

const coach = sharedCoach();

/** Holds a page's edits back, as a slow connection would. Returns the way to let them through. */
async function holdEdits(page) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route('**/moves/*', (route) => released.then(() => route.continue()));
  return release;
}

it('shows each the other’s changes, and asks when both have changed the same text', async () => {
  const { page, card, routine, api, expectMoves } = await coach.openCopy();
  const other = await coach.openPage(coach.service, { user: api.user, device: LAPTOP });
  await other.goto(page.url());
  const [mine, theirs] = [card('Intro'), other.getByRole('article', { name: 'Intro' })];
  await field(theirs, 'Add a move to Intro').pressSequentially('Hop\n');
  await field(mine, 'Move 4').waitFor();

  const release = await holdEdits(page);
  for (const number of [1, 2, 3]) {
    await field(mine, `Move ${number}`).fill(`Mine${number}`);
    await field(theirs, `Move ${number}`).fill(`Theirs${number}`);
  }
  await expectMoves('Theirs1 Theirs2 Theirs3 Hop|Turn|');
  release();
  const row = (index) => mine.getByRole('listitem').nth(index);
  await row(2).getByText('Theirs3').waitFor();
  expect(await field(mine, 'Move 3').inputValue()).toBe('Mine3');
  await expectWellMade(page);

  await button(row(0), 'Keep both').tap();
  await button(row(1), 'Keep mine').tap();
  await button(row(2), 'Keep theirs').tap();
  await expectMoves('Theirs1 / Mine1 Mine2 Theirs3 Hop|Turn|');
  await expect.poll(() => field(theirs, 'Move 2').inputValue()).toBe('Mine2');
  expect(await field(mine, 'Move 3').inputValue()).toBe('Theirs3');

  await chooseFromMenu(page, 'Options for Intro', 'Rename');
  await api.patch(`/parts/${routine.parts[0].id}`, { title: 'Opening' });
  await field(page, 'Name').fill('Start');
  await button(page, 'Save').tap();
  await page.getByText('Someone else has changed this to “Opening”').waitFor();
  await button(page, 'Save').tap();
  await button(other, 'Play Start').waitFor();
});

it('keeps unsaved words through a closed tab, and through the deletion of their move', async () => {
  const { page, card, routine, api, expectMoves } = await coach.openCopy();
  const [walk, wave] = routine.parts[0].moves;
  await page.route('**/moves/*', (route) => route.abort());
  for (const number of [1, 2, 3]) await field(card('Intro'), `Move ${number}`).fill(`Mine${number}`);
  await field(page, 'Add a move to Intro').fill('Half a tho');
  await expect.poll(() => page.getByText('Not saved yet').count()).toBe(3);
  const [context, url] = [page.context(), page.url()];
  await api.patch(`/moves/${walk.id}`, { title: 'Theirs' });
  await api.delete(`/moves/${wave.id}`);
  await page.close();

  const reopened = await context.newPage();
  await reopened.goto(new URL('/', url).href);
  await button(reopened, 'Restore and save').tap();
  await button(reopened, 'Keep both').tap();
  await expectMoves('Theirs / Mine1 Mine2 Mine3|Turn|');
  await reopened.goto(url);
  expect(await field(reopened, 'Add a move to Intro').inputValue()).toBe('Half a tho');
});

it('keeps the caret in a move that someone takes to another part, and what is typed for a part that they delete', async () => {
  const { page, card, routine, api, expectMoves } = await coach.openCopy();
  const [intro, verse, chorus] = routine.parts;
  await field(card('Intro'), 'Move 2').press('End');
  await page.keyboard.type(' hi');
  await api.put(`/moves/${intro.moves[1].id}/position`, { partId: verse.id, beforeMoveId: null });
  await field(card('Verse'), 'Move 2').waitFor();
  await page.keyboard.type('gh');
  await field(page, 'Add a move to Chorus').fill('Leap');
  await api.delete(`/parts/${chorus.id}`);
  await button(page, 'Restore and save').tap();
  await expectMoves('Walk Bow|Turn Wave high|Leap');
});

it('does not take its own save for a conflict when the reply was lost', async () => {
  const { page, card, expectMoves } = await coach.openCopy({ isSecure: true });
  await page.route('**/moves/*', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await field(card('Intro'), 'Move 1').fill('First');
  await page.getByText('Not saved yet').waitFor();
  await field(card('Intro'), 'Move 1').fill('Second');
  await expectMoves('Second Wave Bow|Turn|');
});

it('does not undo a renaming with a trim that was begun before it', async () => {
  const { page, routine, api, read } = await coach.openCopy();
  await chooseFromMenu(page, 'Options for Intro', 'Trim');
  await field(page, 'End').fill('9');
  await api.patch(`/parts/${routine.parts[0].id}`, { title: 'Opening' });
  await button(page, 'Done').tap();
  await expect.poll(async () => (await read()).parts[0]).toMatchObject({ title: 'Opening', endSeconds: 9 });
});
