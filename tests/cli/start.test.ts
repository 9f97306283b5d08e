import { once } from 'node:events';
import { statSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { connectDatabase, SETTING_NAMES } from '@runthrough/server';
import { expect, inject, it, onTestFinished } from 'vitest';
import { freePort } from '../../apps/cli/src/database/embedded-postgres.ts';
import { migrate } from '../../apps/cli/src/database/migrate.ts';
import { clientFor, newAccountFields } from '../support/client.ts';
import { createDatabase } from '../support/database.ts';
import { gatedFfmpeg } from '../support/gated-ffmpeg.ts';
import { noiseFile } from '../support/media.ts';
import { familyOf, RUNTHROUGH, startProcess, stillRunning } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';
import { ownService } from '../support/service.ts';

/** `npm start` in a process group of its own, as a terminal runs it. `isBuilt` goes straight to the command that it runs. */
async function npmStart({ command = [], isBuilt = false, ...settings }, isFarEnough = () => false) {
  // Set but empty, so that neither the developer's environment nor their `.env` reaches the test.
  const cleared = Object.fromEntries(SETTING_NAMES.filter((name) => !name.startsWith('FF')).map((name) => [name, '']));
  const env = { ...process.env, ...cleared, HOST: '127.0.0.1', PORT: String(await freePort()), ...settings };
  const run = startProcess(isBuilt ? [...RUNTHROUGH, 'serve'] : ['npm', 'start', '--silent', '--', ...command], env);
  onTestFinished(() => run.signal());
  await expect.poll(() => run.hasEnded || isFarEnough() || run.output.includes('Your data')).toBe(true);
  return Object.assign(run, { origin: `http://127.0.0.1:${env.PORT}` });
}

const oneLine = (pattern) => expect.stringMatching(new RegExp(`^[^\\n]*${pattern}[^\\n]*\\n$`));

it('starts with its own database, stops whole on Ctrl-C, and keeps everything through a kill', async () => {
  const DATA_DIR = join(scratchFolder(), "a folder's name with spaces", 'x'.repeat(100));
  const first = await npmStart({ DATA_DIR });
  const [, inviteToken] = first.output.match(new RegExp(`${first.origin}/sign-up#invite=(\\S+)`));
  const signedUp = await clientFor(first).post('/api/auth/sign-up/email', { ...newAccountFields(), inviteToken });
  const api = clientFor(first, signedUp.token);
  const part = await api.addPart(await api.addTrack(await api.newRoutine(), await noiseFile(1)));

  const { email } = await api.get('/me');
  const reset = await npmStart({ DATA_DIR, command: ['reset-password', email.toUpperCase()] });
  expect(await reset.exitCode).toBe(0);
  const fields = { token: reset.output.match(/reset-password#token=(\w+)/)[1], newPassword: 'a new password' };
  const { token } = await clientFor(first).post('/api/auth/reset-password', fields);

  const rival = await npmStart({ DATA_DIR, isBuilt: true });
  expect([await rival.exitCode, rival.output]).toEqual([1, oneLine('already running on .*DATA_DIR')]);

  const family = familyOf(first.pid);
  expect(stillRunning(family).some(({ name }) => name.endsWith('postgres'))).toBe(true);
  const banner = first.output;
  await first.signal('SIGINT');
  expect(stillRunning(family)).toEqual([]);
  expect(first.output).toBe(banner);

  const second = await npmStart({ DATA_DIR });
  expect(second.output).not.toMatch(/invite|Building|Installing/);
  const secondFamily = familyOf(second.pid);
  await second.signal('SIGKILL');

  const third = await npmStart({ DATA_DIR, isBuilt: true });
  await clientFor(third, token).send('get', part.audioUrl).expect(200);
  await expect.poll(() => stillRunning(secondFamily)).toEqual([]);
});

it('says in one line that the port is taken', async () => {
  const squatter = createServer().listen(0, '127.0.0.1');
  await once(squatter, 'listening');
  onTestFinished(() => squatter.close());
  const run = await npmStart({ DATA_DIR: scratchFolder(), isBuilt: true, PORT: String(squatter.address().port) });
  expect([await run.exitCode, run.output]).toEqual([1, oneLine('Port \\d+ is taken.*PORT')]);
});

it.each([
  [{ SIGNUP: 'maybe' }, 'The setting SIGNUP must be'],
  [{ FFMPEG_PATH: '/nowhere/ffmpeg' }, 'could not be run.*FFMPEG_PATH'],
  [{ DATA_DIR: '/dev/null/data' }, 'cannot be written to.*DATA_DIR'],
])('says in one line what is wrong with %j', async (settings, reason) => {
  const run = await npmStart({ DATA_DIR: scratchFolder(), isBuilt: true, ...settings });
  expect([await run.exitCode, run.output]).toEqual([1, oneLine(reason)]);
});

it('says when the database or Redis cannot be reached', async () => {
  const port = await freePort();
  await expect(ownService({ DATABASE_URL: `postgresql://u:p@127.0.0.1:${port}/db` })).rejects.toThrow(
    /Check DATABASE_URL/,
  );
  await expect(ownService({ REDIS_URL: `redis://127.0.0.1:${port}` })).rejects.toThrow(/Check REDIS_URL/);
});

it('refuses a database from a newer version', async () => {
  const service = await ownService({ DATABASE_URL: await createDatabase(inject('postgresUrl'), 'newer') });
  await service.db.$executeRaw`
    INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('x', 'x', '29990101_later', now())`;
  await service.stop();
  await expect(service.start()).rejects.toThrow(/made by a newer Runthrough/);
});

it.runIf(process.getuid() === 0)('falls back to an unprivileged user where user namespaces are off', async () => {
  const tools = scratchFolder();
  symlinkSync('/bin/false', join(tools, 'unshare'));
  const DATA_DIR = scratchFolder();
  const run = await npmStart({ DATA_DIR, isBuilt: true, PATH: `${tools}:${process.env.PATH}` });
  await clientFor(run).send('get', '/health').expect(200);
  expect(statSync(join(DATA_DIR, 'postgres')).uid).toBe(65_534);
});

it('leaves the database unchanged when a migration fails, and migrates once when two start together', async () => {
  const url = await createDatabase(inject('postgresUrl'), 'unmigrated', 'template1');
  const db = connectDatabase(url);
  onTestFinished(() => db.$disconnect());
  const tables = () => db.$queryRaw`SELECT tablename::text FROM pg_tables WHERE schemaname = 'public'`;

  await db.$executeRaw`CREATE TABLE "SavedLoop" ()`;
  await expect(migrate(url)).rejects.toThrow(/is unchanged.*SavedLoop/);
  expect(await tables()).toEqual([{ tablename: 'SavedLoop' }]);

  await db.$executeRaw`DROP TABLE "SavedLoop"`;
  await Promise.all([migrate(url), migrate(url)]);
  expect(await db.savedLoop.count()).toBe(0);
});

it('says nothing when Ctrl-C comes during the start', async () => {
  const ffmpeg = gatedFfmpeg('-version');
  ffmpeg.hold();
  const run = await npmStart({ DATA_DIR: scratchFolder(), ...ffmpeg.settings }, ffmpeg.isHolding);
  await run.signal('SIGINT');
  expect(run.output).toBe('');
});
