import { mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { chromium } from 'playwright-core';
import { beforeAll, expect, onTestFinished } from 'vitest';
import { sessionCookie } from './accounts.ts';
import { LAN_HOST, launchChromium, launchOptions, PHONE } from './chromium.ts';
import { scratchFolder } from './scratch.ts';

const AXE_SOURCE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

let launched;

/**
 * One Chromium for a test process, which it ends with. The function it returns opens a page for the running test: by default a phone that
 * reaches the server over plain HTTP, as on a LAN. Script errors on the page fail the test.
 */
export function sharedBrowser() {
  let browser;
  beforeAll(async () => {
    launched ??= launchChromium();
    browser = await launched;
  });

  return pageOpener(() => browser);
}

/** The same with a Chromium of its own, whose microphone hears a WAV file from its start each time that it is opened. */
export function browserThatHears(makeWav) {
  let browser;
  beforeAll(async () => {
    const fakes = ['device-for-media-stream', 'ui-for-media-stream'].map((name) => `--use-fake-${name}`);
    browser = await launchChromium([...fakes, `--use-file-for-fake-audio-capture=${await makeWav()}`]);
    return () => browser.close();
  });
  return pageOpener(() => browser);
}

function pageOpener(browserNow) {
  return async function openPage(
    service,
    { user, device = PHONE, isSecure = false, alsoReaches = [], ...options } = {},
  ) {
    const baseURL = `http://${isSecure ? 'localhost' : LAN_HOST}:${service.env.PORT}`;
    const context = await browserNow().newContext({
      ...device,
      baseURL,
      reducedMotion: 'reduce',
      serviceWorkers: 'block',
      ...options,
    });
    const page = await watchedPage(context, [baseURL].concat(alsoReaches));
    if (user) await context.addCookies([{ ...(await sessionCookie(service, user)), url: baseURL }]);
    return page;
  };
}

/** A phone for the running test. Each call starts its browser afresh, with all that it stored the last time. */
export function phoneWithStorage(origins, args) {
  const folder = scratchFolder();
  const options = { ...launchOptions(args), ...PHONE, reducedMotion: 'reduce' };
  return async () => watchedPage(await chromium.launchPersistentContext(folder, options), origins);
}

async function watchedPage(context, origins) {
  await context.addInitScript(slowAnimations);
  const page = await context.newPage();
  page.setDefaultTimeout(30_000);

  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    // Chromium also logs every refused request, and tests provoke those on purpose.
    if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
      errors.push(message.text());
  });
  page.on(
    'request',
    (request) =>
      request.url().startsWith('http') &&
      !origins.some((origin) => request.url().startsWith(origin)) &&
      errors.push(request.url()),
  );
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail') await keepScreenshot(page, task.name);
    await context.close();
    expect(errors).toEqual([]);
  });

  return page;
}

/**
 * Runs in the page. A loop of animation frames gets some 15 a second, as on a slow phone: drawing all 60 with no
 * graphics card would take a quarter of the machine for each page that plays. A single frame comes as soon as ever.
 */
function slowAnimations() {
  const [request, cancel] = [requestAnimationFrame, cancelAnimationFrame];
  let isInFrame = false;
  window.requestAnimationFrame = (callback) => {
    function run() {
      isInFrame = true;
      try {
        callback(performance.now());
      } finally {
        isInFrame = false;
      }
    }
    // Loops share their timers' moments, as they would share a frame.
    return isInFrame ? -setTimeout(run, 100 - ((performance.now() + 33) % 67)) : request(run);
  };
  window.cancelAnimationFrame = (id) => (id < 0 ? clearTimeout(-id) : cancel(id));
}

function keepScreenshot(page, testName) {
  mkdirSync('test-results', { recursive: true });
  return page
    .screenshot({ path: `test-results/${testName.replace(/\W+/g, '-').slice(0, 80)}.png` })
    .catch(() => undefined);
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const field = (scope, name) => scope.getByRole('textbox', { name, exact: true });
export const slider = (scope, name) => scope.getByRole('slider', { name, exact: true });
export const sliderValue = async (scope, name) => Number(await slider(scope, name).getAttribute('aria-valuenow'));

export async function chooseFromMenu(scope, menuName, itemName) {
  await button(scope, menuName).click();
  await (scope.page?.() ?? scope).getByRole('menuitem', { name: itemName }).click();
}

/** Drags with a real finger, by pixels. */
export async function dragByTouch(locator, byX, byY = 0) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  const at = (fraction) => [{ x: x + width / 2 + fraction * byX, y: y + height / 2 + fraction * byY }];
  await touch(locator.page(), [0, 0.25, 0.5, 0.75, 1].map(at));
}

/** Each frame lists where the fingers are. They land on the first and lift after the last. */
export async function touch(page, frames) {
  const session = await page.context().newCDPSession(page);
  for (const [index, touchPoints] of frames.entries()) {
    await session.send('Input.dispatchTouchEvent', { type: index === 0 ? 'touchStart' : 'touchMove', touchPoints });
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  // Stamped as after a rest. A finger that lifts on the move starts a fling, which swallows the next tap.
  await session.send('Input.dispatchTouchEvent', {
    type: 'touchEnd',
    touchPoints: [],
    timestamp: Date.now() / 1000 + 0.2,
  });
  await session.detach();
}

/** No finding from axe in either theme, and nothing wider than the screen. */
export async function expectWellMade(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE_SOURCE);
  // Only colours differ between the themes, so the other rules are run once.
  for (const [colorScheme, scope] of [
    ['dark', { runOnly: ['color-contrast', 'link-in-text-block'] }],
    ['light', {}],
  ]) {
    await page.emulateMedia({ colorScheme });
    const findings = await page.evaluate(async (options) => {
      const ending = document.getAnimations().filter((animation) => animation.effect.getTiming().iterations === 1);
      await Promise.allSettled(ending.map((animation) => animation.finished));
      // Behind a dialog, the page and its heading are rightly out of reach.
      const onPage = { enabled: !options.runOnly && !document.querySelector('[data-covers-page]') };
      const rules = { 'landmark-one-main': onPage, 'page-has-heading-one': onPage };
      const { violations } = await window.axe.run({ ...options, rules, resultTypes: ['violations'], preload: false });
      return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
    }, scope);
    expect(findings).toEqual([]);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
}
