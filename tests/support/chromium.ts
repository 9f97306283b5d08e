import { chromium } from 'playwright-core';
import { CHROMIUM, findTool } from '../../scripts/setup/system-tools.js';

/** The browser maps this name to loopback. Unlike `localhost` it is no secure context, just like an address on a LAN. */
export const LAN_HOST = 'studio.test';

export const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };
export const LAPTOP = { viewport: { width: 1440, height: 900 } };

export function launchChromium(args = []) {
  return chromium.launch({
    executablePath: findTool(CHROMIUM),
    args: [
      `--host-resolver-rules=MAP ${LAN_HOST} 127.0.0.1`,
      '--disable-gpu',
      '--disable-quic',
      '--in-process-gpu',
      ...args,
    ],
  });
}

/** From within the page, since only the browser knows the LAN host's address. */
export async function signIn(page, user) {
  await page.goto('/icon.svg');
  await page.evaluate(
    (body) =>
      fetch('/api/auth/sign-in/email', { method: 'POST', body, headers: { 'content-type': 'application/json' } }),
    JSON.stringify(user),
  );
}
