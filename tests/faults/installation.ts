import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, runningEmbeddedUrl, startEmbeddedPostgres } from '../../apps/cli/src/database/embedded-postgres.ts';
import { startRedis } from '../hosting/servers.ts';
import { RUNTHROUGH, startProcess } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

const DISK_MEGABYTES = 1500;

/**
 * `default` is `runthrough serve`, with its database on the same small disk as its files. `grown` is an api and a
 * worker, with Redis and a database elsewhere. Only a process that a fault kills is started again, as a supervisor would.
 */
export async function startInstallation(layout) {
  const disk = join(scratchFolder(), 'disk');
  mkdirSync(disk);
  execFileSync('mount', ['-t', 'tmpfs', '-o', `size=${DISK_MEGABYTES}m`, 'disk', disk]);
  const env = { HOST: '127.0.0.1', PORT: String(await freePort()), DATA_DIR: join(disk, 'data'), SIGNUP: 'open' };

  const databaseHome = layout === 'grown' ? scratchFolder() : env.DATA_DIR;
  const [database, redis] = layout === 'grown' ? [await startEmbeddedPostgres(databaseHome), await startRedis()] : [];
  if (redis) Object.assign(env, { DATABASE_URL: database.url, REDIS_URL: `redis://127.0.0.1:${redis.port}` });

  const everStarted = [];
  const installation = {
    ...{ env, disk, redis },
    origin: `http://127.0.0.1:${env.PORT}`,
    /** By command. */
    processes: {},
    start(command) {
      installation.processes[command] = startProcess([...RUNTHROUGH, command], env);
      everStarted.push(installation.processes[command]);
      return installation.processes[command];
    },
    postmasterPid: () => Number.parseInt(readFileSync(join(databaseHome, 'postgres', 'postmaster.pid'), 'utf8'), 10),
    databaseUrl: () => runningEmbeddedUrl(databaseHome),
    failedJobs: () => everStarted.flatMap(({ output }) => output.match(/^.*"isLastAttempt":true.*$/gm) ?? []),
    async stop() {
      for (const run of [...Object.values(installation.processes), redis]) await run?.signal();
      await database?.stop();
    },
  };
  for (const command of layout === 'grown' ? ['worker', 'api'] : ['serve'])
    await installation.start(command).says('is ready');
  return installation;
}
