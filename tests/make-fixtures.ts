// Writes a small backup and export of this version to tests/fixtures. Run it for each release, and never change an old one.
import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeBackup } from '../apps/cli/src/backup/write-backup.ts';
import { withConnection, withDatabaseUrl } from '../apps/cli/src/database/open-database.ts';
import { version } from '../apps/cli/src/installation.ts';
import { fillLibrary } from './support/full-library.ts';
import { launchService } from './support/launch-service.ts';
import { openScratch } from './support/scratch.ts';

const folder = join('tests', 'fixtures', version);
if (existsSync(folder)) throw new Error(`${folder} is there already.`);
const removeScratch = openScratch();
// With this set, the data folder has no secret for the backup to hold.
const service = await launchService({ AUTH_SECRET: 'not stored'.repeat(4) });
try {
  const { coach, routine } = await fillLibrary(service);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'export.zip'), await coach.bytes(`/routines/${routine.id}/export`));
  // What ffmpeg measures may differ from one of its versions to the next.
  const lasting = (key, value) =>
    ['loudness', 'speech', 'durationSeconds', 'audioEndSeconds'].includes(key) ? undefined : value;
  writeFileSync(join(folder, 'expected.json'), `${JSON.stringify({ email: coach.user.email, routine }, lasting, 2)}\n`);
  await service.db.session.deleteMany();
  const { path } = await withDatabaseUrl(service.config, (url) =>
    withConnection(url, (client) => writeBackup(service.config, client, folder)),
  );
  renameSync(path, join(folder, 'backup'));
} finally {
  await service.stop();
  removeScratch();
}
