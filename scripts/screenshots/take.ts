// Retakes the docs' pictures from the running product, on the sample routine.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readConfig } from '@runthrough/server';
import { type BrowserContextOptions, chromium } from 'playwright-core';
import { freePort } from '../../apps/cli/src/database/embedded-postgres.ts';
import { startService } from '../../apps/cli/src/serve/service.ts';
import { CHROMIUM, findTool } from '../setup/system-tools.js';
import { laptopScenes, makeSample, phoneScenes } from './scenes.ts';

const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };
const LAPTOP = { viewport: { width: 1440, height: 900 } };

const dataDir = await mkdtemp(join(tmpdir(), 'runthrough-screenshots-'));
const port = await freePort();
const service = await startService(
  readConfig({ DATA_DIR: dataDir, HOST: '127.0.0.1', PORT: `${port}`, SIGNUP: 'open' }),
);
const browser = await chromium.launch({ executablePath: findTool(CHROMIUM) });
try {
  const phone = await open(PHONE);
  const routineUrl = await makeSample(phone);
  const laptop = await open({ ...LAPTOP, storageState: await phone.context().storageState() });
  const { writing, cutting } = await laptopScenes(laptop, routineUrl);
  const { clipper, routine, player, speed, stage, link, visitor, countSheet } = await phoneScenes(phone, routineUrl);

  await save('phones', [clipper, routine, player]);
  await save('rehearsing', [player, speed, stage]);
  await save('publishing', [link, visitor, countSheet]);
  await save('cutting', [cutting]);
  await save('writing', [writing]);
} finally {
  await browser.close();
  await service.stop();
  await rm(dataDir, { recursive: true });
}

function open(device: BrowserContextOptions) {
  return browser.newPage({ ...device, baseURL: `http://localhost:${port}`, reducedMotion: 'reduce' });
}

/** Side by side, each in a frame. */
async function save(name: string, pictures: Buffer[]): Promise<void> {
  const page = await browser.newPage();
  const frame = 'border: 2px solid #8c8693; border-radius: 24px';
  const images = pictures.map((png) => `<img style="${frame}" src="data:image/png;base64,${png.toString('base64')}">`);
  await page.setContent(`<main style="display: flex; gap: 32px; width: max-content">${images.join('')}</main>`);
  await page.locator('main').screenshot({ path: `docs/images/${name}.png`, omitBackground: true });
}
