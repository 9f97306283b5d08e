import { createHash, randomUUID } from 'node:crypto';
import {
  appendFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { BACKUP_LOCK, fileKeys, readConfig, removeLeftovers } from '@runthrough/server';
import { recover } from '@runthrough/worker';
import { afterAll, beforeAll, expect, inject, it, onTestFinished } from 'vitest';
import { backupNameAt, backupsIn } from '../../apps/cli/src/backup/format.ts';
import { makeBackup } from '../../apps/cli/src/backup/make-backup.ts';
import { restoreBackup } from '../../apps/cli/src/backup/restore-backup.ts';
import { tablesOf } from '../../apps/cli/src/backup/tables.ts';
import { verifyBackup } from '../../apps/cli/src/backup/verify-backup.ts';
import { withConnection, withDatabaseUrl } from '../../apps/cli/src/database/open-database.ts';
import { examine } from '../../apps/cli/src/doctor/examine.ts';
import { clientFor } from '../support/client.ts';
import { createDatabase } from '../support/database.ts';
import { fillLibrary } from '../support/full-library.ts';
import { launchService } from '../support/launch-service.ts';
import { RUNTHROUGH, runToEnd } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

const OF_PROCESSES = ['Attempts', 'BackupRun', 'Heartbeat', 'Leftover', 'Upload', '_prisma_migrations'];

let source;
let library;
let backup;
let stored;

const hashOf = (content) => createHash('sha256').update(content).digest('hex');
const connected = (config, use) => withDatabaseUrl(config, (url) => withConnection(url, use));
const backUpTo = (folder, keep?) =>
  connected(source.config, (client) => makeBackup(source.config, client, { folder, keep }));
const newServer = async () => ({
  DATA_DIR: scratchFolder(),
  DATABASE_URL: await createDatabase(inject('postgresUrl'), randomUUID(), 'template1'),
});

/** Every row as text, and the hash of every original. */
function everythingIn(config) {
  return connected(config, async (client) => {
    const rows = {};
    for (const { name } of (await tablesOf(client)).filter(({ name }) => !OF_PROCESSES.includes(name)))
      rows[name] = (await client.query(`SELECT t::text FROM "${name}" t`)).rows.map(({ t }) => t).sort();
    const folder = join(config.dataDir, 'files', 'originals');
    return { rows, files: readdirSync(folder).map((name) => [name, hashOf(readFileSync(join(folder, name)))]) };
  });
}

beforeAll(async () => {
  source = await launchService({});
  library = await fillLibrary(source);
  const { output } = await runToEnd([...RUNTHROUGH, 'backup'], source.env);
  backup = output.trim().split('\n').at(-1);
  stored = await everythingIn(source.config);
});
afterAll(() => source.stop());

it('moves every row and file from a running embedded database to an external one, where all plays again', async () => {
  const settings = await newServer();
  expect(await runToEnd([...RUNTHROUGH, 'restore', backup], settings)).toMatchObject({ exitCode: 0 });
  expect(await everythingIn(readConfig(settings))).toEqual(stored);
  expect(Object.keys(stored.rows).filter((name) => stored.rows[name].length === 0)).toEqual([
    'PasswordReset',
    'Verification',
  ]);
  expect(stored.files).toHaveLength(3);

  const restored = await launchService(settings);
  onTestFinished(restored.stop);
  expect(restored.app.authSecret).toBe(source.app.authSecret);
  await expect(
    restoreBackup(readConfig({ ...settings, DATA_DIR: scratchFolder() }), backup, { replace: true }),
  ).rejects.toThrow('is running');
  await expect.poll(() => restored.storedFiles().filter((key) => key.startsWith('derived'))).toHaveLength(8);
  const coach = clientFor(restored, library.coach.token);
  await expect.poll(() => coach.get(`/routines/${library.routine.id}`)).toEqual(library.routine);
  const [{ audioUrl }] = library.routine.parts;
  expect(await coach.bytes(audioUrl)).toEqual(await library.coach.bytes(audioUrl));
});

it('replaces data only when asked, and then keeps a copy from which it can be had back', async () => {
  const config = readConfig(await newServer());
  await restoreBackup(config, backup);
  await connected(config, (client) => client.query(`UPDATE "Routine" SET title = 'Later'`));
  const later = await everythingIn(config);
  await expect(restoreBackup(config, backup)).rejects.toThrow('--replace');
  expect(await everythingIn(config)).toEqual(later);

  const { safetyCopy } = await restoreBackup(config, backup, { replace: true });
  expect(await everythingIn(config)).toEqual(stored);
  await restoreBackup(config, safetyCopy, { replace: true });
  expect(await everythingIn(config)).toEqual(later);

  const foreign = readConfig(await newServer());
  await connected(foreign, (client) => client.query('CREATE TABLE invoices ()'));
  await expect(restoreBackup(foreign, backup, { replace: true })).rejects.toThrow('not Runthrough');
});

it('refuses a backup that is damaged anywhere, or newer, before it touches anything', async () => {
  const original = `originals/${stored.files[0][1]}`;
  const resealed = (change) => (at) => {
    const [before, sums] = [readFileSync(at('manifest.json')), readFileSync(at('SHA256SUMS'), 'utf8')];
    const after = JSON.stringify(change(JSON.parse(before)));
    writeFileSync(at('manifest.json'), after);
    writeFileSync(at('SHA256SUMS'), sums.replace(hashOf(before), hashOf(after)));
  };
  for (const [spoil, message] of [
    [(at) => appendFileSync(at(original), '.'), `${original} has changed`],
    [(at) => rmSync(at(original)), `${original} is missing`],
    [(at) => writeFileSync(at('database/Move.tsv.gz'), ''), 'Move.tsv.gz has changed'],
    [(at) => appendFileSync(at('manifest.json'), ' '), 'manifest.json has changed'],
    [(at) => rmSync(at('SHA256SUMS')), 'is not in SHA256SUMS'],
    [(at) => rmSync(at('manifest.json')), 'is not a backup'],
    [resealed((manifest) => ({ ...manifest, version: 2 })), 'newer Runthrough'],
    [resealed((manifest) => ({ ...manifest, migrations: ['29990101_later'] })), 'newer Runthrough'],
    [resealed((manifest) => ({ ...manifest, secrets: ['../../x'] })), "is not a backup's"],
  ]) {
    const [copy, DATA_DIR] = [scratchFolder(), join(scratchFolder(), 'data')];
    cpSync(backup, copy, { recursive: true });
    spoil((path) => join(copy, path));
    await expect(restoreBackup(readConfig({ DATA_DIR }), copy)).rejects.toThrow(message);
    expect(existsSync(DATA_DIR)).toBe(false);
  }
});

it('stores an unchanged file once, hands on no damage, and keeps as many as asked', async () => {
  const folder = scratchFolder();
  const fileIn = ({ path }) => join(path, 'originals', stored.files[0][1]);
  writeFileSync(join(folder, 'notes.txt'), '');
  const [first, second] = [await backUpTo(folder), await backUpTo(folder)];
  expect(statSync(fileIn(second)).ino).toBe(statSync(fileIn(first)).ino);
  appendFileSync(fileIn(second), 'rot');
  const third = await backUpTo(folder, 2);
  await verifyBackup(third.path);
  expect(readdirSync(folder).map((name) => join(folder, name))).toEqual([
    join(folder, 'notes.txt'),
    second.path,
    third.path,
  ]);
});

it('removes no file while a backup is under way', async () => {
  const id = randomUUID();
  await source.files.write(fileKeys.original(id), async (path) => writeFileSync(path, ''));
  await connected(source.config, async (client) => {
    await client.query(`SELECT pg_advisory_lock(${BACKUP_LOCK})`);
    await source.db.leftover.create({ data: { kind: 'Track', id } });
    await removeLeftovers(source);
    expect(await source.files.has(fileKeys.original(id))).toBe(true);
    await client.query('SELECT pg_advisory_unlock_all()');
  });
  await removeLeftovers(source);
  expect(await source.files.has(fileKeys.original(id))).toBe(false);
});

it('makes up for a scheduled backup that was missed', async () => {
  const BACKUP_DIR = scratchFolder();
  for (const days of [2, 3])
    cpSync(backup, join(BACKUP_DIR, backupNameAt(new Date(Date.now() - days * 86_400_000))), { recursive: true });
  const daysAgo = async () =>
    (await backupsIn(BACKUP_DIR)).map(({ madeAt }) => Math.round((Date.now() - madeAt) / 86_400_000));
  await source.stop();
  await expect(source.start({ BACKUP_SCHEDULE: 'nightly' })).rejects.toThrow('BACKUP_SCHEDULE must be a cron pattern');
  await source.start({ BACKUP_DIR, BACKUP_SCHEDULE: '@daily', BACKUP_KEEP: '2' });
  await expect.poll(daysAgo).toEqual([0, 2]);
});

it('has the doctor find what is lost, changed and orphaned, and rebuild what is derived', async () => {
  const { files } = source;
  const { tracks, videos, recordings } = library.routine;
  async function findings(options, config = source.config) {
    const all = {};
    await examine(config, options, ({ topic, verdict, message, details = [] }) => {
      if (verdict !== 'ok') all[topic] = [verdict, message, ...details].join(' ');
    });
    return all;
  }
  await files.remove(fileKeys.poster(videos[0].id), fileKeys.original(recordings[0].id));
  appendFileSync(files.pathOf(fileKeys.original(tracks[0].id)), '.');
  writeFileSync(files.pathOf('originals/stranger'), '');

  const poorFfmpeg = join(scratchFolder(), 'ffmpeg');
  writeFileSync(poorFfmpeg, `#!/bin/sh\n'${source.config.ffmpegPath}' "$@" | grep -v libmp3lame\n`, { mode: 0o755 });
  expect(await findings({ verify: true }, { ...source.config, ffmpegPath: poorFfmpeg })).toEqual({
    ffmpeg: expect.stringMatching(/^problem .* lacks: libmp3lame [^,]*, for a show mix as MP3$/),
    'Uploaded files': expect.stringMatching(
      new RegExp(`^problem .*${recordings[0].id}.* is missing.*${tracks[0].id}.* has changed`),
    ),
    'Derived files': expect.stringMatching(/^problem Missing for 1 /),
    Orphans: expect.stringMatching(/^warning .*originals\/stranger$/),
  });
  const { exitCode, output } = await runToEnd([...RUNTHROUGH, 'doctor', '--rebuild'], source.env);
  expect([exitCode, output]).toEqual([1, expect.stringContaining('The worker makes them again')]);
  await recover(source);
  await expect.poll(() => files.has(fileKeys.poster(videos[0].id))).toBe(true);

  const folder = scratchFolder();
  await files.remove(fileKeys.original(videos[0].id));
  await backUpTo(folder);
  expect((await backUpTo(folder, 1)).problems.join()).toContain(`${videos[0].id} ("video") is missing`);
  expect(await backupsIn(folder)).toHaveLength(2);
});
