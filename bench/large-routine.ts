import { LAPTOP, launchChromium, PHONE, signIn } from '../tests/support/chromium.ts';
import { signUp } from '../tests/support/client.ts';
import { fillRoutine } from '../tests/support/large-routine.ts';
import { launchService } from '../tests/support/launch-service.ts';
import { noiseFile } from '../tests/support/media.ts';
import { aside, atMost, percentile } from './figure.ts';

/** The bound for a "good" response to an interaction in the Web Vitals. */
const RESPONSIVE_MS = 200;

/** 100 parts and 2,000 moves, in the app itself. */
export async function* largeRoutineBenchmark() {
  const service = await launchService({});
  const browser = await launchChromium();
  try {
    const api = await signUp(service);
    const track = await api.addTrack(await api.newRoutine(), await noiseFile(300));
    await fillRoutine(service.db, track, { partCount: 100, movesPerPart: 20 });

    const readTimes = [];
    for (let read = 0; read < 20; read++) readTimes.push(await msOf(() => api.get(`/routines/${track.routineId}`)));
    yield aside('Reading 100 parts and 2,000 moves, median', percentile(readTimes, 50), 'ms');

    for (const [name, device] of Object.entries({ Phone: PHONE, Laptop: LAPTOP })) {
      const page = await browser.newPage({ ...device, baseURL: service.origin });
      await signIn(page, api.user);
      yield* inBrowser(name, page, `/routine?id=${track.routineId}`);
      await page.close();
    }
  } finally {
    await browser.close();
    await service.stop();
  }
}

async function* inBrowser(name, page, path) {
  const card = (number) => page.locator(`article[aria-label="Section ${number}"]`);
  await page.goto(path);
  const drawn = await page.waitForFunction(() => document.querySelector('[data-move]') && performance.now());
  yield aside(`${name}: cold load to the first moves`, await drawn.jsonValue(), 'ms');

  await page.evaluate(() => {
    window.responses = [];
    new PerformanceObserver((list) => {
      for (const entry of list.getEntries()) if (entry.interactionId) window.responses.push(entry.duration);
    }).observe({ type: 'event', durationThreshold: 16 });
  });
  async function slowestResponse(what, act) {
    await act();
    await page.waitForTimeout(1000);
    const slowest = await page.evaluate(() => Math.max(16, ...window.responses.splice(0)));
    return atMost(`${name}: slowest response to ${what}`, slowest, RESPONSIVE_MS, 'ms');
  }

  yield await slowestResponse('a jump to part 50', async () => {
    await page.locator('article[data-current="true"] h2 button').click();
    await page.locator('[role="dialog"] li:nth-child(50) button').click();
  });
  yield await slowestResponse('typing five moves', async () => {
    await card(50).locator('textarea').last().focus();
    await page.keyboard.type('Kick ball change\n'.repeat(5), { delay: 80 });
  });
  yield await slowestResponse('reordering by keys', async () => {
    await card(50).locator('[aria-label="Reorder move 1"]').focus();
    for (let step = 0; step < 10; step++) await page.keyboard.press('ArrowDown', { delay: 150 });
  });

  const frameTimes = await page.evaluate(scrollOn);
  yield atMost(`${name}: frames while scrolling on, 95th percentile`, percentile(frameTimes, 95), 50, 'ms');
  yield aside('  the slowest', Math.max(...frameTimes), 'ms');
}

/** In the page. Goes on by a card every half second, and returns the time between frames. */
async function scrollOn() {
  const card = document.querySelector('[data-part]');
  const deck = card.parentElement;
  const isSwiped = deck.scrollWidth > deck.clientWidth;
  const times = [];
  let last = await new Promise(requestAnimationFrame);
  for (let frame = 0; frame < 600; frame++) {
    if (!isSwiped) scrollBy(0, 45);
    else if (frame % 30 === 0) deck.scrollBy({ left: card.offsetWidth, behavior: 'smooth' });
    const now = await new Promise(requestAnimationFrame);
    times.push(now - last);
    last = now;
  }
  return times;
}

async function msOf(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
