import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium, PHONE } from '../../tests/support/chromium.ts';
import { signUp } from '../../tests/support/client.ts';
import { aside, atMost, percentile, under } from '../figure.ts';
import { familyMegabytes, runServer } from './running.ts';

const SLOW_NETWORK = { offline: false, latency: 60, downloadThroughput: 9e6 / 8, uploadThroughput: 9e6 / 8 };
const IDLE_MS = 20_000;

export async function* idleBenchmark() {
  const server = await runServer(['npm', 'start']);
  try {
    await sleep(IDLE_MS);
    yield under('Idle after `npm start`: npm, Node and PostgreSQL', familyMegabytes(server.pid), 400, 'MB');
  } finally {
    await server.stop();
  }
}

export async function* linkBenchmark() {
  const [server, browser] = [await runServer(), await launchChromium()];
  try {
    const api = await signUp(server);
    const routine = await api.post('/routines/sample');
    for (const { id } of routine.parts) await api.settled(`/parts/${id}`);
    await api.settled(`/tracks/${routine.tracks[0].id}/grid`);
    const { url } = await api.post(`/routines/${routine.id}/shares`, {});
    const visits = [];
    while (visits.length < 5) visits.push(await visit(browser, url));
    const median = (name) =>
      percentile(
        visits.map((one) => one[name]),
        50,
      );
    yield atMost('A published link, cold, until Play can be tapped', median('readySeconds'), 2.5, 's');
    yield under('Gzipped script for its page', median('pageKilobytes'), 280, 'kB');
    yield aside('The same with the player open', median('allKilobytes'), 'kB');
    yield aside('From that first tap until the part plays', median('playSeconds'), 's');
  } finally {
    await Promise.all([server.stop(), browser.close()]);
  }
}

async function visit(browser, url) {
  const context = await browser.newContext(PHONE);
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', SLOW_NETWORK);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (document.querySelector('[aria-label^="Play "]'))
        requestAnimationFrame(() => Object.assign(window, { readyAt: window.readyAt ?? performance.now() }));
      if (document.querySelector('[aria-label="Pause"][aria-busy="false"]')) window.playsAt ??= performance.now();
    }).observe(document, { subtree: true, childList: true, attributes: true });
    addEventListener('click', ({ timeStamp }) => Object.assign(window, { tappedAt: timeStamp }), true);
  });
  const kilobytes = () =>
    page.evaluate(
      () =>
        performance
          .getEntriesByType('resource')
          .reduce((sum, { name, encodedBodySize }) => sum + (/\.js\b/.test(name) ? encodedBodySize : 0), 0) / 1000,
    );

  await page.goto(url, { waitUntil: 'networkidle' });
  await page.waitForFunction(() => window.readyAt);
  const pageKilobytes = await kilobytes();
  await page.locator('[aria-label^="Play "]').first().click();
  await page.locator('[role="dialog"]').waitFor();
  const { readyAt, tappedAt, playsAt } = await (
    await page.waitForFunction(() => window.playsAt && { readyAt, tappedAt, playsAt })
  ).jsonValue();
  const allKilobytes = await kilobytes();
  await context.close();
  return { readySeconds: readyAt / 1000, playSeconds: (playsAt - tappedAt) / 1000, pageKilobytes, allKilobytes };
}
