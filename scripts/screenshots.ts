// Retakes the README's picture from the running product, on the sample routine.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readConfig } from '@runthrough/server';
import { type Browser, chromium } from 'playwright-core';
import { freePort } from '../apps/cli/src/database/embedded-postgres.ts';
import { startService } from '../apps/cli/src/serve/service.ts';
import { CHROMIUM, findTool } from './setup/system-tools.js';

const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 2, isMobile: true, hasTouch: true };

const dataDir = await mkdtemp(join(tmpdir(), 'runthrough-screenshots-'));
const port = await freePort();
const service = await startService(
  readConfig({ DATA_DIR: dataDir, HOST: '127.0.0.1', PORT: `${port}`, SIGNUP: 'open' }),
);
const browser = await chromium.launch({ executablePath: findTool(CHROMIUM) });
try {
  await layOut(browser, await takePictures(browser), 'docs/images/phones.png');
} finally {
  await browser.close();
  await service.stop();
  await rm(dataDir, { recursive: true });
}

async function takePictures(browser: Browser): Promise<Buffer[]> {
  const page = await browser.newPage({ ...PHONE, baseURL: `http://localhost:${port}` });
  const tap = (name: string) => page.getByRole('button', { name, exact: true }).tap();
  const data = { name: 'Sample', email: 'sample@example.org', password: 'five six seven eight' };
  await page.request.post('/api/auth/sign-up/email', { data });
  await page.goto('/');
  await tap('Try a sample routine');
  await page.getByRole('link', { name: 'Cut into parts' }).tap();
  await page.getByRole('progressbar').waitFor({ state: 'detached' });

  await page.getByText('Finding the beat').waitFor({ state: 'detached' });
  await tap('Trim Chorus');
  await page.evaluate('scrollTo(0, 0)');
  const clipper = await page.screenshot();

  await tap('Done');
  await page.getByRole('img', { name: 'Waveform of First Light' }).waitFor();
  const routine = await page.screenshot();

  await page.emulateMedia({ colorScheme: 'dark' });
  await tap('Play Verse');
  await page.locator('[aria-valuetext^="0:06"]').waitFor();
  return [clipper, routine, await page.screenshot()];
}

async function layOut(browser: Browser, pictures: Buffer[], path: string): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 1250, height: 848 } });
  const style = 'width: 390px; border: 2px solid #8c8693; border-radius: 28px';
  const images = pictures.map(
    (picture) => `<img style="${style}" src="data:image/png;base64,${picture.toString('base64')}">`,
  );
  await page.setContent(
    `<body style="margin: 0; display: flex; justify-content: space-between">${images.join('')}</body>`,
  );
  await page.screenshot({ path, omitBackground: true });
}
