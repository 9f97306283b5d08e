import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { webRoot } from '../../apps/cli/src/installation.ts';
import { markedSongFile } from '../audio/measure.ts';
import { button, chooseFromMenu, sharedBrowser } from '../support/browser.ts';
import { signUp } from '../support/client.ts';
import { scratchFolder } from '../support/scratch.ts';
import { ownService, sharedService } from '../support/service.ts';

const shared = sharedService();
const openPage = sharedBrowser();

it('has a manifest and icons of the sizes that it names, and tells an iPhone once how to install', async () => {
  const page = await openPage(shared, { user: (await signUp(shared)).user });
  await page.addInitScript(() => Object.assign(navigator, { standalone: false }));
  await page.goto('/');
  const hint = page.getByText('Add to Home Screen');
  await hint.waitFor();

  const linked = (rel) => page.locator(`link[rel="${rel}"]`).getAttribute('href');
  const manifest = await (await fetch(shared.origin + (await linked('manifest')))).json();
  expect(manifest).toMatchObject({ display: 'standalone', start_url: '/', icons: { length: 3 } });
  for (const { src, sizes } of [...manifest.icons, { src: await linked('apple-touch-icon'), sizes: '180x180' }]) {
    const { width, height } = PNG.sync.read(Buffer.from(await (await fetch(shared.origin + src)).arrayBuffer()));
    expect(`${width}x${height}`).toBe(sizes);
  }

  await button(page, 'Dismiss the hint').click();
  await chooseFromMenu(page, 'Account', 'Settings');
  await page.getByRole('link', { name: /This connection is plain HTTP/ }).click();
  await page.getByText('LAN_HTTPS=true').waitFor();
  await page.getByRole('link', { name: 'Routines' }).click();
  await page.getByText('Start with a song').waitFor();
  expect(await hint.count()).toBe(0);
});

/** The built client under a later id, with none of its scripts at their old addresses. */
function nextBuild() {
  const folder = scratchFolder();
  cpSync(webRoot, folder, { recursive: true, filter: (path) => !path.endsWith('.gz') });
  const { id } = JSON.parse(readFileSync(join(folder, 'build.json'), 'utf8'));
  const nextId = (Number.parseInt(id, 36) + 1).toString(36);
  for (const name of readdirSync(folder, { recursive: true }).filter((file) => /\.(js|html|txt|json)$/.test(file))) {
    const text = readFileSync(join(folder, name), 'utf8');
    writeFileSync(join(folder, name), text.replaceAll(id, nextId).replaceAll('static/chunks/', 'static/pieces/'));
  }
  renameSync(join(folder, '_next/static/chunks'), join(folder, '_next/static/pieces'));
  return folder;
}

it('goes on playing and working through an upgrade, and offers the new version when the music is over', async () => {
  const service = await ownService();
  const api = await signUp(service);
  const part = await api.addPart(await api.addSong(await api.newRoutine(), await markedSongFile(3)), {
    title: 'Verse',
  });
  const plain = await openPage(service, { user: api.user });
  const installed = await openPage(service, { user: api.user, isSecure: true, serviceWorkers: 'allow' });
  for (const page of [plain, installed]) {
    await page.goto(`/routine?id=${part.routineId}`);
    await button(page, 'Play Verse').click();
    await button(page, 'Shrink the player').click();
    await page.evaluate(() => Object.assign(window, { isFirstLoad: true }));
  }
  await installed.waitForFunction(() => navigator.serviceWorker.controller);

  await service.stop();
  await service.start({}, nextBuild());
  await installed.evaluate(async () => {
    const changed = new Promise((resolve) => navigator.serviceWorker.addEventListener('controllerchange', resolve));
    document.dispatchEvent(new Event('visibilitychange'));
    await changed;
  });

  for (const page of [plain, installed]) {
    await chooseFromMenu(page, 'Routine options', 'Overview');
    await page.waitForURL('**/overview?*');
    await page.goBack();
    await page.getByRole('link', { name: 'Routines' }).click();
    await page.getByRole('searchbox').waitFor();
    await button(page, 'Pause').waitFor();
    expect(await page.evaluate(() => window.isFirstLoad)).toBe(true);
  }
  await plain.close();

  expect(await button(installed, 'Use it').count()).toBe(0);
  await button(installed, 'Stop and close the player').click();
  await button(installed, 'Use it').click();
  await installed.waitForFunction(() => !window.isFirstLoad);
  await installed.getByRole('searchbox').waitFor();
  expect(await installed.locator('script[src*="static/pieces/"]').count()).toBeGreaterThan(0);
});
