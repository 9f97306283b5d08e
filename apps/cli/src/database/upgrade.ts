import type { Config } from '@runthrough/server';
import { dropOldSafetyCopies, makeSafetyCopy } from '../backup/safety-copies.ts';
import { appliedMigrations, migrate, pendingAfter } from './migrate.ts';
import { withConnection } from './open-database.ts';

/** Migrates. An embedded database has nobody else to back it up, so it is copied first. */
export async function upgrade(config: Config, databaseUrl: string): Promise<void> {
  const applied = await withConnection(databaseUrl, appliedMigrations);
  if ((await pendingAfter(applied)).length === 0) return dropOldSafetyCopies(config);
  if (applied.length > 0 && !config.databaseUrl)
    console.log(`Upgrading the database. It is kept as it was in ${await makeSafetyCopy(config, databaseUrl)}`);
  await migrate(databaseUrl);
}
