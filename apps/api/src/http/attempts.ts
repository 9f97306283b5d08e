import type { Database } from '@runthrough/server';
import { hashOf } from './tokens.ts';

/** Counts one more attempt in a window that began with the first. It is kept in the database, for all api processes. */
export async function countAttempt(db: Database, name: string, windowMs: number) {
  const key = hashOf(name);
  const [{ count, leftMs, end }] = await db.$queryRaw<[{ count: number; leftMs: number; end: string }]>`
    INSERT INTO "Attempts" AS old (key, count, "expiresAt")
    VALUES (${key}, 1, now() + make_interval(secs => ${windowMs / 1000}))
    ON CONFLICT (key) DO UPDATE SET
      count = CASE WHEN old."expiresAt" > now() THEN old.count + 1 ELSE 1 END,
      "expiresAt" = CASE WHEN old."expiresAt" > now() THEN old."expiresAt" ELSE excluded."expiresAt" END
    RETURNING count, floor(1000 * extract(epoch FROM "expiresAt" - now()))::int AS "leftMs", "expiresAt"::text AS end`;
  // A later window has not counted this attempt.
  const takeBack = () =>
    db.$executeRaw`UPDATE "Attempts" SET count = count - 1 WHERE key = ${key} AND "expiresAt"::text = ${end}`;
  return { count, leftMs, takeBack };
}
