// Compares prisma/schema.prisma with what the migrations build, on a throwaway database.
//   check         fails when they differ
//   new <name>    writes the difference as a new migration
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '../apps/cli/src/database/embedded-postgres.ts';
import { migrate, runPrisma } from '../apps/cli/src/database/migrate.ts';
import { migrationsFolder } from '../apps/cli/src/installation.ts';
import { fail } from './setup/run.js';

const [command, name = ''] = process.argv.slice(2);
if (command === 'new' && !/^[a-z\d_]+$/.test(name)) fail('Name the migration: npm run migrations:new -- add_folders');

const sql = await missingSql();
if (!/^[A-Z]/m.test(sql)) {
  console.log('The schema and the migrations agree.');
} else if (command === 'new') {
  const folder = join(migrationsFolder, `${new Date().toISOString().replace(/\D/g, '').slice(0, 14)}_${name}`);
  await mkdir(folder);
  await writeFile(join(folder, 'migration.sql'), `${sql.trim()}\n`);
  console.log(`Wrote ${folder}`);
} else {
  fail(`The schema has changes that no migration makes. Run \`npm run migrations:new\`.\n\n${sql}`);
}

async function missingSql(): Promise<string> {
  const dataDir = await mkdtemp(join(tmpdir(), 'runthrough-migrations-'));
  const database = await startEmbeddedPostgres(dataDir);
  try {
    await migrate(database.url);
    const diff = ['migrate', 'diff', '--from-config-datasource', '--to-schema', 'prisma/schema.prisma', '--script'];
    return await runPrisma(diff, database.url);
  } finally {
    await database.stop();
    await rm(dataDir, { recursive: true });
  }
}
