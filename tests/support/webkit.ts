import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { freePort } from '../../apps/cli/src/database/embedded-postgres.ts';
import { findOnPath } from '../../scripts/setup/system-tools.js';
import { scratchFolder } from './scratch.ts';
import { waitUntil } from './wait-until.ts';

export const HAS_WEBKIT = Boolean(findOnPath('WebKitWebDriver') && findOnPath('Xvfb'));

function startProcess(command, args, options) {
  const child = spawn(command, args, { ...options, detached: true });
  const ended = once(child, 'exit');
  onTestFinished(() => process.kill(-child.pid, 'SIGTERM') && ended);
  return child;
}

/** WebKitGTK on a virtual screen, for the running test. Playwright cannot drive it, so this speaks plain WebDriver. */
export async function openWebKit() {
  const screen = startProcess('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], { stdio: ['ignore', 'pipe', 'ignore'] });
  const DISPLAY = `:${String((await once(screen.stdout, 'data'))[0]).trim()}`;
  const port = await freePort();
  const env = { ...process.env, DISPLAY, HOME: scratchFolder(), WEBKIT_DISABLE_COMPOSITING_MODE: '1' };
  startProcess('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' });

  async function send(path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method: 'POST', body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }
  await waitUntil(() => fetch(`http://127.0.0.1:${port}/status`).catch(() => false));
  const { sessionId } = await send('/session', {
    capabilities: { alwaysMatch: { timeouts: { implicit: 30_000, script: 90_000 } } },
  });
  const session = `/session/${sessionId}`;
  // A search that is waiting for its element is cut off when the page is replaced, as it is after signing in.
  const find = (selector) =>
    send(`${session}/element`, { using: 'css selector', value: selector }).then(
      (element) => Object.values(element)[0],
      (error) => (error.message.includes('no such frame') ? find(selector) : Promise.reject(error)),
    );

  return {
    goto: (url) => send(`${session}/url`, { url }),
    /** `script` is the body of a function, and may return a promise. */
    run: (script, ...args) => send(`${session}/execute/sync`, { script, args }),
    find,
    click: async (selector) => send(`${session}/element/${await find(selector)}/click`, {}),
    type: async (selector, text) => send(`${session}/element/${await find(selector)}/value`, { text }),
  };
}
