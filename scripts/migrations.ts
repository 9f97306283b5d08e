// Compares prisma/schema.prisma with what the migrations build, on a throwaway database.
//   check         fails when they differ
//   new <name>    writes the difference as a new migration
import { execFileSync } from 'node:child_process';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '../apps/cli/src/database/embedded-postgres.ts';
import { migrate } from '../apps/cli/src/database/migrate.ts';
import { migrationsFolder } from '../apps/cli/src/installation.ts';
import { fail, projectRoot } from './setup/run.js';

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
    // This fails unless Prisma accepts the ledger as its own.
    runPrisma('migrate status', database.url);
    return runPrisma('migrate diff --from-config-datasource --to-schema prisma/schema.prisma --script', database.url);
  } finally {
    await database.stop();
    await rm(dataDir, { recursive: true });
  }
}

function runPrisma(command: string, databaseUrl: string): string {
  const env = { ...process.env, DATABASE_URL: databaseUrl, CHECKPOINT_DISABLE: '1' };
  const options = { cwd: projectRoot, env, encoding: 'utf8', stdio: 'pipe' } as const;
  return execFileSync('node_modules/.bin/prisma', command.split(' '), options);
}
