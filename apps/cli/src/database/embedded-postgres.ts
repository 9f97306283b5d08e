import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { StartupError, storedSecret } from '@runthrough/server';
import { DATABASE_USER, ensureCluster, postgresPrograms } from './cluster.ts';
import { withLibraries } from './libraries.ts';
import { chooseLauncher } from './unprivileged.ts';

export interface RunningDatabase {
  url: string;
  /** Settles, with a message, if the server has ended and cannot be started again. */
  lost: Promise<string>;
  stop(): Promise<void>;
}

/**
 * Runs its arguments, and sends them SIGINT (PostgreSQL's fast shutdown) when its standard input closes. That also
 * happens when this process is killed outright, so the database can never be left running.
 */
const GUARDIAN = `
exec 3<&0
"$@" & server=$!
(read -r _ <&3; kill -INT $server) & watcher=$!
wait $server
kill $watcher 2>/dev/null
wait`;

const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  shared_buffers: '32MB',
  max_connections: '200',
  timezone: 'UTC',
  jit: 'off',
};

const READY = 'ready to accept connections';
/** The last copy's server is still shutting down, or another program took the port first. Both pass. */
const PASSING_TROUBLE = /lock file .* already exists|shared memory block .* still in use|could not bind/;
const START_ATTEMPTS = 40;

/** A full disk makes PostgreSQL give up, and someone may need a while to make room. */
const RESTART_PATIENCE_MS = 600_000;
const RESTART_EVERY_MS = 1000;

/** PostgreSQL under the data folder, reachable from this machine alone and only with the stored password. */
export async function startEmbeddedPostgres(
  dataDir: string,
  onCrash?: (log: string) => void,
): Promise<RunningDatabase> {
  const { initdb, postgres } = await postgresPrograms();
  const launcher = await withLibraries(await chooseLauncher(postgres, dataDir), postgres, dataDir);
  const password = await storedSecret(dataDir, 'database');
  const folder = join(dataDir, 'postgres');
  await ensureCluster(folder, initdb, launcher, password);

  for (let attempt = 1; ; attempt++) {
    const port = await freePort();
    const options = Object.entries({ ...SETTINGS, port }).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
    const start = () => guard([...launcher.prefix, postgres, '-D', folder, ...options]);
    const server = start();
    const failure = await Promise.race([server.ready, server.ended]);
    if (failure === undefined) return { url: urlOf(password, port), ...supervise(server, start, onCrash) };
    if (attempt === START_ATTEMPTS || !PASSING_TROUBLE.test(failure)) {
      throw new StartupError(`The database in ${folder} could not start:\n${failure}`);
    }
    await sleep(250);
  }
}

type Server = ReturnType<typeof guard>;

/** Starts it again, on the same port, whenever it ends without being asked to. */
function supervise(first: Server, start: () => Server, onCrash?: (log: string) => void) {
  let server = first;
  let isStopping = false;
  async function watch(): Promise<string> {
    for (let deadlineMs: number | undefined; ; ) {
      const log = await server.ended;
      if (!isStopping && deadlineMs === undefined) onCrash?.(log);
      deadlineMs ??= Date.now() + RESTART_PATIENCE_MS;
      if (!isStopping) await sleep(RESTART_EVERY_MS);
      if (isStopping || Date.now() > deadlineMs)
        return `The database stopped, and would not start again. Its last words:\n${log}`;
      server = start();
      if ((await Promise.race([server.ready, server.ended])) === undefined) deadlineMs = undefined;
    }
  }
  function stop(): Promise<void> {
    isStopping = true;
    return server.stop();
  }
  return { lost: watch(), stop };
}

/** Of the database that another process has started. PostgreSQL writes its port on the fourth line of its lock file. */
export async function runningEmbeddedUrl(dataDir: string): Promise<string> {
  const lines = (await readFile(join(dataDir, 'postgres', 'postmaster.pid'), 'utf8')).split('\n');
  return urlOf(await storedSecret(dataDir, 'database'), Number(lines[3]));
}

function urlOf(password: string, port: number): string {
  return `postgresql://${DATABASE_USER}:${password}@127.0.0.1:${port}/postgres`;
}

function guard(commandLine: string[]) {
  // In a process group of its own, Ctrl-C does not reach the database before the work that needs it has stopped.
  const child = spawn('/bin/sh', ['-c', GUARDIAN, 'postgres-guardian', ...commandLine], {
    cwd: '/',
    detached: true,
    stdio: ['pipe', 'ignore', 'pipe'],
    env: { PATH: process.env.PATH, LC_ALL: 'C' },
  });
  let log = '';
  const ready = new Promise<undefined>((resolve) => {
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      log = log.slice(-2000) + text;
      if (log.includes(READY)) resolve(undefined);
    });
  });
  const ended = once(child, 'close').then(() => log.trim());
  const stop = async () => {
    child.stdin.destroy();
    await ended;
  };
  return { ready, ended, stop };
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
