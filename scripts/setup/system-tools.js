import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { fail, run } from './run.js';

/** @typedef {{ name: 'ffmpeg' | 'chromium', setting: string, commands: string[] }} Tool */

/** @type {Tool} */
export const FFMPEG = { name: 'ffmpeg', setting: 'FFMPEG_PATH', commands: ['ffmpeg'] };

/** @type {Tool} */
export const CHROMIUM = {
  name: 'chromium',
  setting: 'CHROMIUM_PATH',
  commands: [
    // The same engine without the window, which runs the tests a fifth faster.
    'chromium-headless-shell',
    'chromium',
    'chromium-browser',
    'google-chrome',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ],
};

const PACKAGE_MANAGERS = [
  { command: 'apt-get', refresh: ['update'], install: ['install', '-y'], ffmpeg: 'ffmpeg', chromium: 'chromium' },
  { command: 'dnf', install: ['install', '-y'], ffmpeg: 'ffmpeg-free', chromium: 'chromium' },
  { command: 'pacman', install: ['-S', '--needed', '--noconfirm'], ffmpeg: 'ffmpeg', chromium: 'chromium' },
  { command: 'zypper', install: ['install', '-y'], ffmpeg: 'ffmpeg', chromium: 'chromium' },
  { command: 'brew', install: ['install'], ffmpeg: 'ffmpeg', chromium: 'google-chrome' },
];

/** @param {Tool} tool */
export function findTool({ setting, commands }) {
  return process.env[setting] || commands.map(findOnPath).find(Boolean);
}

/**
 * Installs a missing tool with the system's package manager, asking first on a terminal.
 * @param {Tool} tool
 */
export async function ensureTool(tool) {
  if (findTool(tool)) return;
  const byHand = `Install ${tool.name}, or set ${tool.setting} to where it is, and try again.`;
  const manager = PACKAGE_MANAGERS.find(({ command }) => findOnPath(command));
  if (!manager) fail(`${tool.name} was not found. ${byHand}`);

  const prefix = manager.command === 'brew' || process.getuid?.() === 0 ? [] : ['sudo'];
  const steps = [...(manager.refresh ? [manager.refresh] : []), [...manager.install, manager[tool.name]]];
  const commandLines = steps.map((args) => [...prefix, manager.command, ...args]);
  console.log(`${tool.name} was not found. This installs it:`);
  for (const commandLine of commandLines) console.log(`  ${commandLine.join(' ')}`);
  if (process.stdin.isTTY && !(await isAgreed())) fail(byHand);

  for (const commandLine of commandLines) run(commandLine, { DEBIAN_FRONTEND: 'noninteractive' });
  if (!findTool(tool)) fail(`${tool.name} is still missing. ${byHand}`);
}

async function isAgreed() {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const answer = await terminal.question('Run it now? [Y/n] ').catch(() => 'no');
  terminal.close();
  return /^(y|yes|)$/i.test(answer.trim());
}

/** @param {string} command */
export function findOnPath(command) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const candidates = command.includes('/') ? [command] : folders.map((folder) => join(folder, command));
  return candidates.find(isProgram);
}

/** @param {string} path */
function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
