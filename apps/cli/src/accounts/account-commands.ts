import { makeResetLink } from '@runthrough/api';
import { type Config, type Database, readConfig, StartupError } from '@runthrough/server';
import { withDatabaseUrl, withPrisma } from '../database/open-database.ts';
import { upgrade } from '../database/upgrade.ts';
import { bestOrigin } from '../serve/banner.ts';

export async function printResetLink(email: string): Promise<void> {
  const config = readConfig(process.env);
  const { url } = await withDatabase(config, async (db) =>
    makeResetLink(db, await idOf(db, email), bestOrigin(config)),
  );
  console.log(`Give them this link. It works once, within a day:\n${url}`);
}

/** The way back in when no admin can sign in. */
export async function makeAdmin(email: string): Promise<void> {
  await withDatabase(readConfig(process.env), async (db) =>
    db.user.update({ where: { id: await idOf(db, email) }, data: { isAdmin: true, isDisabled: false } }),
  );
  console.log(`${email} is now an admin.`);
}

async function idOf(db: Database, email: string): Promise<string> {
  const user = await db.user.findUnique({ where: { email: email.trim().toLowerCase() } });
  if (!user) throw new StartupError(`There is no account with the address ${email}.`);
  return user.id;
}

function withDatabase<Result>(config: Config, use: (db: Database) => Promise<Result>): Promise<Result> {
  return withDatabaseUrl(config, (url) => upgrade(config, url).then(() => withPrisma(url, use)));
}
