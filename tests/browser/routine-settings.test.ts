import { readFile } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { button, chooseFromMenu, dragByTouch, expectWellMade, field } from '../support/browser.ts';
import { LAPTOP } from '../support/chromium.ts';
import { makeFile } from '../support/media.ts';
import { AWKWARD_NOTES, AWKWARD_TITLES } from '../support/texts.ts';
import { sharedCoach } from './coach-page.ts';

const coach = sharedCoach();
const path = '/routine-settings?id=';

async function chooseFile(page, buttonName, file) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, buttonName).click()]);
  await chooser.setFiles(file);
}

async function exported(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return download;
}

it('renames, reorders and deletes parts, by touch and by keys, and duplicates the routine', async () => {
  const { page, read } = await coach.openCopy({ path });
  const expectParts = (titles) =>
    expect.poll(async () => (await read()).parts.map(({ title }) => title).join(' ')).toBe(titles);
  await field(page, 'Routine title').fill('Gala');
  await field(page, 'Name of part 1').fill('Opening');
  await dragByTouch(button(page, 'Reorder Chorus'), 0, -115);
  await expectParts('Chorus Opening Verse');
  await expectWellMade(page);

  await button(page, 'Reorder Opening').press('Space');
  await page.getByText('At place 2 of 3').waitFor({ state: 'attached' });
  await page.keyboard.press('ArrowDown');
  await page.getByText('At place 3 of 3').waitFor({ state: 'attached' });
  await page.keyboard.press('Space');
  await chooseFromMenu(page, 'Options for Verse', 'Delete part');
  await expectParts('Chorus Opening');

  await page.getByRole('button', { name: 'Duplicate routine' }).tap();
  await button(page, 'Play Chorus').waitFor();
  expect(await field(page, 'Routine title').inputValue()).toBe('Gala (copy)');
});

it('lines a new mix up by itself, moves the parts over, and undoes that exactly', async () => {
  const prepare = ({ parts }) => coach.api.patch(`/moves/${parts[0].moves[0].id}`, { atSeconds: 0.5 });
  const { page, read, undo } = await coach.openCopy({ path, prepare });
  const times = async () =>
    (await read()).parts.map((part) => [part.startSeconds, part.endSeconds, part.moves[0]?.atSeconds]);
  const before = await times();
  await chooseFromMenu(page, 'Options for song noise', 'Replace');
  await chooseFile(
    page,
    'Choose the new file',
    await makeFile('Short mix.mp3', ['-i', coach.song], '-af atrim=start=2,volume=0.7'),
  );
  await page.getByText('Found by matching the two').waitFor();
  await page.getByText('no room for all of “Intro”').waitFor();
  await button(page, 'Hear the new mix').tap();
  await button(page, 'Stop').tap();
  await expectWellMade(page);

  await button(page, 'Replace the song').tap();
  await button(page, 'Undo').waitFor();
  expect((await read()).tracks).toMatchObject([{ title: 'Short mix' }]);
  expect((await times())[1]).toEqual([expect.closeTo(8, 1.8), expect.closeTo(18, 1.8), null]);
  await undo();
  await expect.poll(times).toEqual(before);
});

it('shows awkward text as typed in the overview, on paper, in the exported page and after an import', async () => {
  const moves = AWKWARD_TITLES.map((title, index) => ({ title, notes: index === 0 ? AWKWARD_NOTES : '' }));
  const prepare = ({ parts }) => coach.api.post(`/parts/${parts[2].id}/moves/batch`, { moves });
  const { page, card } = await coach.openCopy({ prepare, device: LAPTOP });
  const expectAllShown = async (scope) => {
    const shown = await scope.innerText();
    for (const typed of [...AWKWARD_TITLES, AWKWARD_NOTES]) expect(shown).toContain(typed);
  };

  await card('Chorus').getByRole('link', { name: 'Overview' }).press('Enter');
  await button(page, 'Print').waitFor();
  await expectAllShown(page.getByRole('main'));
  expect(await page.getByRole('article').count()).toBe(1);
  await page.getByRole('combobox', { name: 'Show' }).selectOption('Whole routine');
  await page.getByRole('switch').press('Space');
  await button(card('Intro'), 'Show move 2').press('Enter');
  const isShown = (title) => page.getByText(title, { exact: true }).isVisible();
  expect([await isShown('Walk'), await isShown('Wave')]).toEqual([false, true]);
  await expectWellMade(page);
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  await expectAllShown(page.getByRole('main'));
  expect(await page.evaluate(() => getComputedStyle(document.body).color)).toBe('rgb(29, 25, 36)');
  expect(await page.getByRole('switch').count()).toBe(0);
  await page.emulateMedia({ media: 'screen' });

  await page.getByRole('link', { name: 'Routine' }).click();
  await chooseFromMenu(page, 'Routine options', 'Export');
  const [html, zip] = [await exported(page, 'Web page'), await exported(page, 'Zip')];
  expect([html.suggestedFilename(), zip.suggestedFilename()]).toEqual(['Show (copy).html', 'Show (copy).zip']);

  await page.goto('/');
  await chooseFromMenu(page, 'Library options', 'Import');
  await chooseFile(page, 'Choose a zip', await html.path());
  await page.getByText('This is not a zip file').waitFor();
  await chooseFile(page, 'Choose a zip', await zip.path());
  await field(card('Chorus'), 'Move 1').waitFor();
  const fields = card('Chorus').getByRole('textbox', { name: /^Move \d/ });
  expect(await fields.evaluateAll((all) => all.map(({ value }) => value))).toEqual(AWKWARD_TITLES);

  await page.goto('about:blank');
  await page.setContent(await readFile(await html.path(), 'utf8'));
  await expectAllShown(page.getByRole('main'));
  expect(await page.locator('script, link, [src]').count()).toBe(0);
  await expectWellMade(page);
});
