import { chromium } from 'playwright-core';
import { CHROMIUM, findTool } from '../../scripts/setup/system-tools.js';

/** The browser maps this name to loopback. Unlike `localhost` it is no secure context, just like an address on a LAN. */
export const LAN_HOST = 'studio.test';

/** The same, and one that the server's own certificate covers when it is the public address. */
export const PRIVATE_HOST = 'studio.lan';

export const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };
export const LAPTOP = { viewport: { width: 1440, height: 900 } };

export function launchOptions(args = []) {
  const hosts = [LAN_HOST, PRIVATE_HOST].map((host) => `MAP ${host} 127.0.0.1`);
  return {
    executablePath: findTool(CHROMIUM),
    args: [`--host-resolver-rules=${hosts}`, '--disable-gpu', '--disable-quic', '--in-process-gpu', ...args],
  };
}

export const launchChromium = (args = []) => chromium.launch(launchOptions(args));

/** From within the page, since only the browser knows the LAN host's address. */
export async function signIn(page, user) {
  await page.goto('/icon.svg');
  await page.evaluate(
    (body) =>
      fetch('/api/auth/sign-in/email', { method: 'POST', body, headers: { 'content-type': 'application/json' } }),
    JSON.stringify(user),
  );
}
