import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { waitUntil } from './wait-until.ts';

export const RUNTHROUGH = [process.execPath, resolve('apps/cli/dist/main.js')];

/** Starts a program in a process group of its own, with these settings alone. */
export function startProcess([program, ...args], settings = {}, options = {}) {
  const env = { PATH: process.env.PATH, FFMPEG_PATH: process.env.FFMPEG_PATH, ...settings };
  const child = spawn(program, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'], ...options });
  const run = {
    pid: child.pid,
    output: '',
    hasEnded: false,
    exitCode: once(child, 'close').then(([code]) => Object.assign(run, { hasEnded: true }) && code),
    /** Sends a signal to its whole group, and waits for its end. */
    signal: (name = 'SIGTERM') => (run.hasEnded || process.kill(-child.pid, name)) && run.exitCode,
    async says(text) {
      await waitUntil(() => run.hasEnded || run.output.includes(text));
      if (!run.output.includes(text)) throw new Error(`${[program, ...args].join(' ')} ended:\n${run.output}`);
      return run;
    },
  };
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => Object.assign(run, { output: run.output + text }));
  return run;
}

export async function runToEnd(commandLine, settings?, options?) {
  const run = startProcess(commandLine, settings, options);
  return { exitCode: await run.exitCode, output: run.output };
}

function allProcesses() {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss=,stat=,comm='], { encoding: 'utf8' }).trim().split('\n');
  return rows
    .map((row) => row.trim().split(/\s+/))
    .filter(([, , , state]) => !state.startsWith('Z'))
    .map(([pid, parent, rss, , name]) => ({ pid: Number(pid), parent: Number(parent), megabytes: rss / 1024, name }));
}

/** A process and everything below it. */
export function familyOf(pid, all = allProcesses()) {
  const children = all.filter(({ parent }) => parent === pid);
  return [...all.filter((one) => one.pid === pid), ...children.flatMap((child) => familyOf(child.pid, all))];
}

export function stillRunning(family) {
  return allProcesses().filter(({ pid, name }) => family.some((one) => one.pid === pid && one.name === name));
}
