// What users stored with a released version must open in every later one. `npm run fixtures` adds this version's.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readConfig } from '@runthrough/server';
import { expect, inject, it, onTestFinished, vi } from 'vitest';
import { backupsIn } from '../../apps/cli/src/backup/format.ts';
import { restoreBackup } from '../../apps/cli/src/backup/restore-backup.ts';
import { verifyBackup } from '../../apps/cli/src/backup/verify-backup.ts';
import { startEmbeddedPostgres } from '../../apps/cli/src/database/embedded-postgres.ts';
import { appliedMigrations, applyMigrations, pendingAfter } from '../../apps/cli/src/database/migrate.ts';
import { withConnection } from '../../apps/cli/src/database/open-database.ts';
import { upgrade } from '../../apps/cli/src/database/upgrade.ts';
import { clientFor, PASSWORD } from '../support/client.ts';
import { createDatabase } from '../support/database.ts';
import { launchService } from '../support/launch-service.ts';
import { scratchFolder } from '../support/scratch.ts';

const FIXTURES = 'tests/fixtures';

/** An import gives everything new ids and dates, and its people arrive as names. */
function withoutIdentity(value) {
  const isOwn = (key) =>
    /^(id|isDraft|commentCounts|privateNotes|settings|assignments)$|(Ids?|Url|At)$|^url$/.test(key);
  return JSON.parse(JSON.stringify(value, (key, inner) => (isOwn(key) ? undefined : inner)));
}

it.each(readdirSync(FIXTURES))('opens the backup and the export of version %s', async (version) => {
  const at = (name) => join(FIXTURES, version, name);
  const { email, routine } = JSON.parse(readFileSync(at('expected.json'), 'utf8'));
  const settings = {
    DATA_DIR: scratchFolder(),
    DATABASE_URL: await createDatabase(inject('postgresUrl'), `of ${version}`, 'template1'),
  };
  await restoreBackup(readConfig(settings), at('backup'));
  const service = await launchService(settings);
  onTestFinished(service.stop);
  const api = clientFor(
    service,
    (await clientFor(service).post('/api/auth/sign-in/email', { email, password: PASSWORD })).token,
  );

  const { id } = (await api.send('post', '/routines/import').attach('file', at('export.zip')).expect(201)).body;
  await expect.poll(() => api.get(`/routines/${id}`)).toMatchObject(withoutIdentity(routine));
  await expect.poll(() => api.get(`/routines/${routine.id}`)).toMatchObject(routine);
  for (const url of [routine.parts[0].audioUrl, routine.videos[0].url, routine.recordings[0].cueUrl])
    await expect.poll(async () => (await api.send('get', url)).status).toBe(200);
});

it('copies an embedded database before it migrates it', async () => {
  const config = readConfig({ DATA_DIR: scratchFolder() });
  const { url, stop } = await startEmbeddedPostgres(config.dataDir);
  onTestFinished(stop);
  const all = await pendingAfter([]);
  await withConnection(url, async (client) => {
    await applyMigrations(client, all.slice(0, 1));
    await client.query(
      `INSERT INTO "User" (id, name, email, "updatedAt") VALUES ('1', 'Test dancer', 'a@example.org', now())`,
    );
  });
  const printed = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  onTestFinished(() => printed.mockRestore());
  await upgrade(config, url);
  await upgrade(config, url);

  const [copy, ...others] = await backupsIn(join(config.dataDir, 'safety-copies'));
  expect([others, printed.mock.calls]).toEqual([[], [[expect.stringContaining(copy.path)]]]);
  expect(await withConnection(url, appliedMigrations)).toEqual(all);
  expect((await verifyBackup(copy.path)).migrations).toEqual(all.slice(0, 1));

  const elsewhere = readConfig({
    DATA_DIR: scratchFolder(),
    DATABASE_URL: await createDatabase(inject('postgresUrl'), 'from old', 'template1'),
  });
  await restoreBackup(elsewhere, copy.path);
  const { rows } = await withConnection(elsewhere.databaseUrl, (client) =>
    client.query('SELECT name, "isDisabled" FROM "User"'),
  );
  expect(rows).toEqual([{ name: 'Test dancer', isDisabled: false }]);
});
