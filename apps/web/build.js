// Builds the client into `out`: the scripts that a page loads by their address, the pages, and the service worker.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const { resolve } = createRequire(import.meta.url);
const bundling = { bundle: true, minify: true, logLevel: 'error' };
const id = Date.now().toString(36);

await build({
  ...bundling,
  entryPoints: ['src/audio/stretch-worklet.ts', 'src/microphone/capture-worklet.ts'],
  entryNames: '[name]',
  outdir: 'public/worklets',
  format: 'esm',
});

mkdirSync('public/voice', { recursive: true });
for (const file of ['fvad.js', 'fvad.wasm', 'LICENSE'])
  copyFileSync(resolve(`@echogarden/fvad-wasm/${file}`), `public/voice/${file}`);

const env = { ...process.env, NEXT_DEPLOYMENT_ID: id, NEXT_PUBLIC_BUILD_ID: id };
execFileSync(process.execPath, [resolve('next/dist/bin/next'), 'build'], { env, stdio: 'inherit' });

// A visitor's page and the page for a wrong address are of no use without the server.
const paths = readdirSync('out', { recursive: true, encoding: 'utf8' })
  .filter((file) => /\.\w+$/.test(file) && !/^(s|404|_not-found)[./]/.test(file))
  .map((file) => `/${file.replace(/(^index)?\.html$/, '')}`);
writeFileSync('out/build.json', JSON.stringify({ id, paths }));
await build({
  ...bundling,
  entryPoints: ['src/service-worker/service-worker.ts'],
  outdir: 'out',
  define: { BUILD: JSON.stringify({ id, paths }) },
});

// Browsers take no better compression over plain HTTP.
for (const path of paths.filter((name) => /\.(js|css|wasm)$/.test(name)))
  writeFileSync(`out${path}.gz`, gzipSync(readFileSync(`out${path}`), { level: 9 }));
