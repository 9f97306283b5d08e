import { expect, it } from 'vitest';
import { button, chooseFromMenu, dragByTouch, expectWellMade, field, sliderValue } from '../support/browser.ts';
import { LAPTOP } from '../support/chromium.ts';
import { fillRoutine } from '../support/large-routine.ts';
import { chooseByKeys, expectFocus, paste, sharedCoach } from './coach-page.ts';

const coach = sharedCoach();

const centreOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
};
const expectInFront = (card) => expect.poll(async () => Math.round((await centreOf(card)).x)).toBe(195);

async function holdAndDrag(grip, target) {
  const page = grip.page();
  const session = await page.context().newCDPSession(page);
  const finger = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await grip.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  await finger('touchStart', await centreOf(grip));
  await page.locator('[data-dragging="true"]').waitFor();
  const { x, y } = await centreOf(target);
  await finger('touchMove', { x, y: y - 15 });
  await target.locator('xpath=ancestor-or-self::*[@data-drop-here="true"]').waitFor();
  await finger('touchEnd');
}

it('swipes and jumps between parts, returns to the last one, and shows tips until they are dismissed', async () => {
  const { page, card, read, routine, api } = await coach.openCopy();
  const tips = page.getByRole('region', { name: 'Tips' });
  await button(tips, 'Next tip').tap();
  await tips.getByText('Paste a list').waitFor();
  await button(tips, 'Hide tips').tap();

  await dragByTouch(button(card('Intro'), 'Intro'), -140 * 2);
  await expectInFront(card('Verse'));
  await button(card('Verse'), 'Verse').tap();
  await expectWellMade(page);
  await page.getByRole('dialog').getByRole('button', { name: 'Chorus' }).tap();
  await expectInFront(card('Chorus'));
  await expectFocus(button(card('Chorus'), 'Chorus'));

  await expect.poll(async () => (await read()).player.lastPartId).toBe(routine.parts[2].id);
  await page.reload();
  await expectInFront(card('Chorus'));
  expect(await tips.count()).toBe(0);
  await chooseFromMenu(page, 'Routine options', 'Show tips');
  await tips.waitFor();
  await api.patch('/me', { preferences: { showsTips: false } });
});

it('writes, pastes, drags, duplicates and types moves by touch', async () => {
  const { page, card, read, expectMoves, undo } = await coach.openCopy();
  const intro = card('Intro');
  await button(intro, 'Add move').tap();
  await page.keyboard.type('Hop\n');
  await paste(field(intro, 'Add a move to Intro'), '1. Kick\r\n2. Dip\r\n');
  await expectMoves('Walk Wave Bow Hop Kick Dip|Turn|');
  await undo();
  await expectMoves('Walk Wave Bow Hop|Turn|');

  await field(intro, 'Move 5').waitFor({ state: 'detached' });
  await holdAndDrag(button(intro, 'Reorder move 3'), button(intro, 'Reorder move 1'));
  await expectMoves('Bow Walk Wave Hop|Turn|');
  await holdAndDrag(button(intro, 'Reorder move 2'), page.locator('span[data-drop-here]', { hasText: 'Chorus' }));
  await expectMoves('Bow Wave Hop|Turn|Walk');
  await undo();
  await expectMoves('Bow Walk Wave Hop|Turn|');

  await chooseFromMenu(intro, 'Options for move 1', 'Choose a type');
  await button(page, 'Juggling').tap();
  await button(page, 'Trick').tap();
  await chooseFromMenu(intro, 'Options for move 1', 'Duplicate');
  await expect.poll(() => intro.getByRole('img', { name: 'Trick' }).count()).toBe(2);
  await chooseFromMenu(intro, 'Options for move 2', 'Move to');
  await page.getByRole('combobox', { name: 'Part' }).selectOption('Verse');
  await page.getByRole('combobox', { name: 'Place' }).selectOption('Before Turn');
  await button(page, 'Move it').tap();
  await expectMoves('Bow Walk Wave Hop|Bow Turn|');
  await expectWellMade(page);
  const { parts, moveTypes } = await read();
  expect(moveTypes.find(({ id }) => id === parts[1].moves[0].typeId).name).toBe('Trick');
});

it('does the same by keyboard and mouse, beside the timeline', async () => {
  const { page, card, expectMoves } = await coach.openCopy({ device: LAPTOP });
  await button(card('Intro'), 'Reorder move 2').focus();
  for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowDown');
  await expectMoves('Walk Bow|Turn Wave|');
  await expectFocus(button(card('Verse'), 'Reorder move 2'));
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Tab');
  await page.keyboard.press('End');
  await page.keyboard.type('s\n');
  await expectMoves('Walk Bow|Waves Turn|');
  await expectFocus(field(card('Verse'), 'Move 2'));
  await chooseByKeys(card('Verse'), 'Options for move 2', 'Duplicate');
  await field(card('Verse'), 'Move 3').waitFor();
  await chooseByKeys(card('Verse'), 'Options for move 1', 'Delete');
  await expectMoves('Walk Bow|Turn Turn|');
  await expectFocus(button(card('Verse'), 'Options for move 1'));

  await button(card('Intro'), 'Reorder move 1').hover();
  await page.mouse.down();
  const target = await field(card('Verse'), 'Move 2').boundingBox();
  await page.mouse.move(target.x, target.y, { steps: 4 });
  await field(card('Verse').locator('[data-drop-here="true"]'), 'Move 2').waitFor();
  await page.mouse.up();
  await expectMoves('Bow|Turn Walk Turn|');

  await page.getByRole('img', { name: 'Waveform of noise' }).click({ position: { x: 400, y: 30 } });
  await expectFocus(button(card('Chorus'), 'Chorus'));
  await button(card('Chorus'), 'Add move').press('Enter');
  await page.keyboard.type('Leap\nLand\n');
  await expectMoves('Bow|Turn Walk Turn|Leap Land');
  await expectWellMade(page);
});

it('pins moves and sets markers as the music plays, and lights each move up as it arrives', async () => {
  const { page, card, read } = await coach.openCopy();
  const player = page.getByRole('dialog', { name: 'Player' });
  const reaches = (seconds) => expect.poll(() => sliderValue(player, 'Position')).toBeGreaterThanOrEqual(seconds);
  await chooseFromMenu(page, 'Options for Intro', 'Pin moves');
  await button(player, 'Tap at “Walk”').tap();
  await reaches(2);
  await button(player, 'Tap at “Wave”').tap();
  await button(player, 'Pause').tap();
  await expectWellMade(page);
  await button(player, 'Done').tap();
  await expect.poll(async () => (await read()).parts[0].moves[1].atSeconds).toBeGreaterThan(2);
  expect(await player.locator('[data-pin]').count()).toBe(2);

  await chooseFromMenu(player, 'Player options', 'Markers');
  await button(page, 'Mark this moment').tap();
  await field(page, 'Name').fill('Lift');
  await field(page, 'At').fill('0:17');
  await button(page, 'Save').tap();
  await page.getByText('This part runs from 0:00.0 to 0:10.0.').waitFor();
  await field(page, 'At').fill('0:08');
  await field(page, 'Until').fill('9,5');
  await expectWellMade(page);
  await button(page, 'Save').tap();
  await field(page, 'At').waitFor({ state: 'detached' });
  await button(page, 'Close').tap();
  await button(player, 'Go to Lift').tap();
  await expect.poll(() => sliderValue(player, 'Position')).toBe(8);
  expect((await read()).parts[0].markers).toMatchObject([{ startSeconds: 8, endSeconds: 9.5 }]);

  await button(player, 'Shrink the player').tap();
  const lit = () => card('Intro').locator('li[data-sounding="true"] textarea').inputValue();
  expect(await lit()).toBe('Wave');
  await button(page.getByRole('complementary'), 'Play').tap();
  await expect.poll(lit).toBe('Walk');
});

it('draws only the nearby parts of a large routine, and finds a far move by its link', async () => {
  const prepare = ({ tracks }) => fillRoutine(coach.service.db, tracks[0], { partCount: 100, movesPerPart: 20 });
  const { page, card, read, routine } = await coach.openCopy({ prepare });
  const far = (await read()).parts[80];
  await page.goto(`/routine?id=${routine.id}&part=${far.id}&move=${far.moves[17].id}`);
  await expectInFront(card(far.title));
  await expect.poll(async () => (await centreOf(field(card(far.title), 'Move 18'))).y).toBeLessThan(844);
  expect(await page.locator('[data-move]').count()).toBeLessThanOrEqual(100);

  await dragByTouch(button(card(far.title), 'Options for move 18'), -280);
  const next = card('Section 79');
  await expectInFront(next);
  expect((await next.boundingBox()).y).toBeGreaterThan(0);
});
