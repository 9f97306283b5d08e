// Draws the PNG icons that phones need from apps/web/src/app/icon.svg. Run it when that changes.
import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { CHROMIUM, findTool } from './setup/system-tools.js';

const svg = readFileSync('apps/web/src/app/icon.svg', 'utf8');
const background = /<rect[^>]* fill="(#\w+)"/.exec(svg)?.[1];

/** Where the phone cuts the corners itself, the background fills the square. Android may cut a circle out of it. */
const ICONS = [
  { path: 'public/icons/192.png', pixels: 192, scale: 1, background: 'none' },
  { path: 'public/icons/512.png', pixels: 512, scale: 1, background: 'none' },
  { path: 'public/icons/maskable.png', pixels: 512, scale: 0.8, background },
  { path: 'src/app/apple-icon.png', pixels: 180, scale: 0.95, background },
];

const browser = await chromium.launch({ executablePath: findTool(CHROMIUM) });
for (const { path, pixels, scale, background } of ICONS) {
  const page = await browser.newPage({ viewport: { width: pixels, height: pixels } });
  await page.setContent(
    `<style>body{margin:0;background:${background}}svg{display:block;scale:${scale}}</style>${svg}`,
  );
  await page.screenshot({ path: `apps/web/${path}`, omitBackground: true });
}
await browser.close();
