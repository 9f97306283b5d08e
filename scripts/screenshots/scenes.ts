import type { Page } from 'playwright-core';

const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true }).last().click();
const follow = (page: Page, name: string) => page.getByRole('link', { name }).click();

/** Makes an account with the sample routine, waits until its beat is found, and returns its address. */
export async function makeSample(page: Page): Promise<string> {
  const data = { name: 'Coach', email: 'coach@example.org', password: 'five six seven eight' };
  await page.request.post('/api/auth/sign-up/email', { data });
  await page.goto('/');
  await press(page, 'Try a sample routine');
  await press(page, 'Hide tips');
  const routineUrl = page.url();
  await follow(page, 'Cut into parts');
  await page.getByRole('button', { name: /^Counts · / }).waitFor();
  return routineUrl;
}

export async function laptopScenes(page: Page, routineUrl: string) {
  await page.goto(routineUrl);
  const writing = await pictureOf(page);
  return { writing, cutting: await trimmingTheChorus(page) };
}

export async function phoneScenes(page: Page, routineUrl: string) {
  await page.goto(routineUrl);
  const routine = await pictureOf(page);
  const clipper = await trimmingTheChorus(page);

  await press(page, 'Done');
  await follow(page, 'Publish');
  await press(page, 'New link');
  const link = await pictureOf(page);
  await press(page, 'Publish');
  await page.goto(await page.getByRole('dialog', { name: 'Your link' }).getByRole('textbox').first().inputValue());
  const visitor = await pictureOf(page);
  await press(page, 'Routine options');
  await page.getByRole('menuitem', { name: 'Count sheet' }).click();
  await page.getByRole('button', { name: 'Play all' }).waitFor();
  const countSheet = await pictureOf(page);

  await page.goto(routineUrl);
  await page.emulateMedia({ colorScheme: 'dark' });
  await press(page, 'Play Verse');
  await page.locator('[aria-valuetext^="0:06"]').waitFor();
  const player = await page.screenshot();
  await press(page, /^Speed/);
  await page.getByText('75%', { exact: true }).click();
  await page.getByText('Speed ramp').waitFor();
  const speed = await pictureOf(page);
  await press(page, 'Close');
  await press(page, 'Stage view');
  return { routine, clipper, link, visitor, countSheet, player, speed, stage: await pictureOf(page) };
}

async function trimmingTheChorus(page: Page): Promise<Buffer> {
  await follow(page, 'Cut into parts');
  await press(page, 'Trim Chorus');
  await page.evaluate('scrollTo(0, 0)');
  return pictureOf(page);
}

/** A page that follows events is never idle on the network, so this waits until it holds still instead. */
async function pictureOf(page: Page): Promise<Buffer> {
  await page.getByRole('heading').first().waitFor({ state: 'attached' });
  await page.mouse.move(0, 0);
  let before = await page.screenshot();
  for (let looks = 0; looks < 4; looks++) {
    await page.waitForTimeout(400);
    const now = await page.screenshot();
    if (now.equals(before)) break;
    before = now;
  }
  return before;
}
