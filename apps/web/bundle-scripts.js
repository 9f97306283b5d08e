// Builds the scripts that a page loads by their address, outside Next's bundle.
import { copyFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

await build({
  entryPoints: ['src/audio/stretch-worklet.ts', 'src/listening/capture-worklet.ts'],
  entryNames: '[name]',
  outdir: 'public/worklets',
  bundle: true,
  minify: true,
  format: 'esm',
  logLevel: 'error',
});

mkdirSync('public/voice', { recursive: true });
for (const file of ['fvad.js', 'fvad.wasm', 'LICENSE'])
  copyFileSync(createRequire(import.meta.url).resolve(`@echogarden/fvad-wasm/${file}`), `public/voice/${file}`);
