import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** Puts the audio engine into a signed-in page, and returns calls to it that give back samples. */
export async function loadEngine(page) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('in-page.ts', import.meta.url))],
    bundle: true,
    write: false,
    globalName: 'engine',
    conditions: ['source'],
    footer: { js: 'window.engine = engine;' },
  });
  await page.goto('/sign-in');
  await page.evaluate(`{ ${outputFiles[0].text} }`);

  const call = (name, argument) => page.evaluate(([method, value]) => window.engine[method](value), [name, argument]);
  const samples = async (name, argument) =>
    new Float32Array(new Uint8Array(Buffer.from(await call(name, argument), 'base64')).buffer);
  return { call, render: (options) => samples('render', options), decodeFile: (url) => samples('decodeFile', url) };
}
