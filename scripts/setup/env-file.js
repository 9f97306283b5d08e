// Node's own loader silently drops a setting that follows a byte-order mark or a line of spaces.
import { existsSync, readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { fail } from './run.js';

/**
 * Settings that the environment already has stay as they are.
 * @param {string} path
 */
export function loadEnvFile(path) {
  if (!existsSync(path)) return;
  const settings = textOf(path)
    .split(/\r\n?|\n/)
    .flatMap((rawLine, index) => {
      const line = rawLine.trim();
      if (line === '' || line.startsWith('#')) return [];
      const [, name, value] = /^(?:export\s+)?(\w+)\s*=\s*(.*)$/.exec(line) ?? [];
      if (!name) fail(`Line ${index + 1} of ${path} is not a setting. Write it as NAME=value, or begin it with #.`);
      return Object.entries(parseEnv(`${name}=${value}\n`));
    });
  Object.assign(process.env, { ...Object.fromEntries(settings), ...process.env });
}

/** @param {string} path */
function textOf(path) {
  const bytes = readFileSync(path);
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return fail(`${path} has letters in an old encoding. Save it as UTF-8.`);
  }
}
