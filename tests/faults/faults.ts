import { execFileSync, spawnSync } from 'node:child_process';
import { rmSync, statfsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { familyOf, stillRunning } from '../support/processes.ts';
import { waitUntil } from '../support/wait-until.ts';

const FULL_FOR_MS = 4000;

function kill(pid, signal = 'SIGKILL') {
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}

/** Waits for a moment at which ffmpeg is at work below one of these processes. */
function atWork(runs) {
  const family = () => runs.flatMap(({ pid }) => familyOf(pid));
  return waitUntil(() => [family()].find((members) => members.some(({ name }) => name === 'ffmpeg')));
}

/** Kills these commands, or all that is below them too, and starts them again. Returns the ffmpegs that outlived them. */
const killing = (commands, isWholeFamily) => async (installation) => {
  const runs = commands.map((command) => installation.processes[command]);
  await atWork(Object.values(installation.processes));
  const family = runs.flatMap(({ pid }) => familyOf(pid));
  for (const { pid } of isWholeFamily ? family : runs) kill(pid);
  await Promise.all(runs.map(({ exitCode }) => exitCode));
  for (const command of commands) installation.start(command);
  await waitUntil(() => stillRunning(family).length === 0, 5000).catch(() => undefined);
  return stillRunning(family).map(({ name }) => `${name} outlived ${commands}`);
};

async function killFfmpeg({ processes }) {
  const killOne = async () =>
    (await atWork(Object.values(processes))).some(({ name, pid }) => name === 'ffmpeg' && kill(pid));
  await waitUntil(killOne);
}

/** Whoever runs the database starts it again: Runthrough itself, for the embedded one. */
const stoppingPostgres = (signal) => async (installation) => {
  await atWork(Object.values(installation.processes));
  const pid = installation.postmasterPid();
  kill(pid, signal);
  await waitUntil(() => !kill(pid, 0));
};

async function emptyRedis({ processes, redis }) {
  await atWork(Object.values(processes));
  execFileSync('redis-cli', ['-h', '127.0.0.1', '-p', redis.port, 'flushall']);
}

/** Whatever room comes free meanwhile is taken too. */
async function fillDisk({ processes, disk }) {
  await atWork(Object.values(processes));
  const fillers = [];
  const fill = () => {
    const { bavail, bsize } = statfsSync(disk);
    fillers.push(join(disk, `filler-${fillers.length}`));
    // What is being written at this instant leaves less than was counted.
    for (const bytes of [bavail * bsize, (bavail * bsize) >> 1])
      if (bytes > 0 && spawnSync('fallocate', ['-l', String(bytes), fillers.at(-1)]).status === 0) break;
    return statfsSync(disk).bavail === 0;
  };
  await waitUntil(fill);
  for (const untilMs = Date.now() + FULL_FOR_MS; Date.now() < untilMs; await sleep(250)) fill();
  for (const filler of fillers) rmSync(filler, { force: true });
}

const dropUpload = (_installation, workload) => workload.dropAnUpload();

export const FAULTS = [
  { layout: 'grown', name: 'kill the worker', inflict: killing(['worker'], false) },
  { layout: 'grown', name: 'kill the api', inflict: killing(['api'], false) },
  { layout: 'grown', name: 'kill ffmpeg', inflict: killFfmpeg },
  { layout: 'grown', name: 'restart PostgreSQL', inflict: stoppingPostgres('SIGINT') },
  { layout: 'grown', name: 'empty Redis', inflict: emptyRedis },
  { layout: 'grown', name: 'fill the disk', inflict: fillDisk },
  { layout: 'default', name: 'kill every process, the database too', inflict: killing(['serve'], true) },
  { layout: 'default', name: 'kill PostgreSQL', inflict: stoppingPostgres('SIGKILL') },
  { layout: 'default', name: "fill the disk, the database's too", inflict: fillDisk },
  { layout: 'default', name: 'drop an upload midway', inflict: dropUpload },
];
