import { readFileSync } from 'node:fs';
import { freePort, runningEmbeddedUrl } from '../../apps/cli/src/database/embedded-postgres.ts';
import { connectDatabase } from '../../packages/server/src/index.ts';
import { familyOf, RUNTHROUGH, startProcess } from '../../tests/support/processes.ts';
import { scratchFolder } from '../../tests/support/scratch.ts';

/** The built command with its defaults, as a process of its own. `db` is for seeding. */
export async function runServer(commandLine = [...RUNTHROUGH, 'serve']) {
  const env = { HOST: '127.0.0.1', PORT: String(await freePort()), DATA_DIR: scratchFolder(), SIGNUP: 'open' };
  const run = await startProcess(commandLine, { ...env, HOME: process.env.HOME }).says('Runthrough is ready');
  const db = connectDatabase(await runningEmbeddedUrl(env.DATA_DIR));
  const stop = () => db.$disconnect().then(() => run.signal());
  return { env, db, stop, pid: run.pid, origin: `http://127.0.0.1:${env.PORT}` };
}

const megabytesIn = (path, field) =>
  Number(new RegExp(`^${field}:\\s+(\\d+)`, 'm').exec(readFileSync(path, 'utf8'))[1]) / 1024;

export const peakMegabytes = (pid) => megabytesIn(`/proc/${pid}/status`, 'VmHWM');

/** Pages that are shared count once. */
export const familyMegabytes = (pid) =>
  familyOf(pid).reduce((sum, one) => sum + megabytesIn(`/proc/${one.pid}/smaps_rollup`, 'Pss'), 0);

export async function secondsOf(work) {
  const startedAtMs = performance.now();
  await work();
  return (performance.now() - startedAtMs) / 1000;
}
