import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';

const LOAD = `(await import('./scripts/setup/env-file.js')).loadEnvFile(process.argv[1]);
console.log([process.env.PORT, process.env.DATA_DIR, process.env.HOST].join('|'));`;

function load(content, env = {}) {
  const path = join(scratchFolder(), '.env');
  writeFileSync(path, content);
  return spawnSync(process.execPath, ['--input-type=module', '-e', LOAD, path], { env, encoding: 'utf8' });
}

const FILE = 'PORT=4000\n# The studio\nexport DATA_DIR = "/srv/répétition" # here\n  \nHOST=127.0.0.1';

it.each([
  ['as typed', FILE],
  ['with a byte-order mark and old line ends', `\ufeff${FILE.replaceAll('\n', '\r')}`],
  ['as UTF-16 from Windows', Buffer.from(`\ufeff${FILE.replaceAll('\n', '\r\n')}`, 'utf16le')],
])('reads every setting of a .env file %s', (_name, content) => {
  expect(load(content).stdout).toBe('4000|/srv/répétition|127.0.0.1\n');
});

it('lets the environment win over the file', () => {
  expect(load(FILE, { PORT: '5000' }).stdout).toMatch(/^5000\|/);
});

it('stops at what it cannot read, and says why', () => {
  expect(load('PORT=4000\nHOST: 127.0.0.1')).toMatchObject({ status: 1, stderr: expect.stringContaining('Line 2') });
  expect(load(Buffer.from(FILE, 'latin1'))).toMatchObject({ status: 1, stderr: expect.stringContaining('UTF-8') });
});
