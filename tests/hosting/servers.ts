// The PostgreSQL and Redis that Debian packages, on loopback, each with a folder of its own.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../../apps/cli/src/database/embedded-postgres.ts';
import { chooseLauncher, runWith } from '../../apps/cli/src/database/unprivileged.ts';
import { runToEnd, startProcess } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

export async function startRedis(commandLine = ['redis-server']) {
  const port = String(await freePort());
  const run = startProcess([...commandLine, '--bind', '127.0.0.1', '--port', port, '--dir', scratchFolder()]);
  return Object.assign(await run.says('Ready to accept'), { port });
}

/** With a user and a database of that name, as the official image makes them. */
export async function startPostgres({ POSTGRES_USER: user, POSTGRES_PASSWORD: password, POSTGRES_DB: database }) {
  const programs = join('/usr/lib/postgresql', readdirSync('/usr/lib/postgresql').at(-1), 'bin');
  const [folder, port] = [scratchFolder(), String(await freePort())];
  const launcher = await chooseLauncher(join(programs, 'postgres'), folder);
  const [cluster, passwordFile] = [join(folder, 'cluster'), join(folder, 'password')];
  writeFileSync(passwordFile, password);
  await runWith(launcher, [
    join(programs, 'initdb'),
    cluster,
    '-U',
    user,
    '--pwfile',
    passwordFile,
    '-A',
    'scram-sha-256',
    '-E',
    'UTF8',
    '--locale',
    'C.UTF-8',
    '--no-sync',
  ]);
  const run = startProcess([
    ...launcher.prefix,
    join(programs, 'postgres'),
    '-D',
    cluster,
    '-h',
    '127.0.0.1',
    '-p',
    port,
    '-k',
    '',
  ]);
  await run.says('ready to accept');
  await runToEnd([join(programs, 'createdb'), '-h', '127.0.0.1', '-p', port, '-U', user, database], {
    PGPASSWORD: password,
  });
  return Object.assign(run, { port });
}
