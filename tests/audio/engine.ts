import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { madeOnce } from '../support/media.ts';

/** When sound begins after Play, on the audio clock: the notice that the engine gives itself. */
export const STARTS_AT = 0.03;

/** A script that makes the exports of a module available in a page, as `window.engine`. */
export async function engineScript(module = new URL('in-page/offline.ts', import.meta.url)) {
  const entryPoints = [fileURLToPath(module)];
  const { outputFiles } = await build({
    entryPoints,
    define: { 'process.env.NEXT_PUBLIC_BUILD_ID': '""' },
    bundle: true,
    write: false,
    globalName: 'engine',
    conditions: ['source'],
  });
  return `{ ${outputFiles[0].text}; window.engine = engine; }`;
}

export function samplesFrom(base64) {
  return new Float32Array(new Uint8Array(Buffer.from(base64, 'base64')).buffer);
}

/** Puts the audio engine into a signed-in page, under the app's own security policy, and returns calls to it. */
export async function loadEngine(page, module?) {
  await page.goto('/build.json');
  await page.evaluate(await madeOnce(`engine ${module}`, () => engineScript(module)));
  const call = (name, argument?) => page.evaluate(([method, value]) => window.engine[method](value), [name, argument]);
  return {
    call,
    render: async (options) => samplesFrom(await call('render', options)),
    decodeFile: async (url) => samplesFrom(await call('decodeFile', url)),
  };
}
