import type { FastifyRateLimitStore, FastifyRateLimitStoreCtor } from '@fastify/rate-limit';
import type { Database } from '@runthrough/server';
import { hashOf } from './tokens.ts';

type Count = { current: number; ttl: number };
type RouteOptions = { routeInfo?: { method?: unknown; url?: string } };

/** Counts requests in the database, so that a limit holds across all api processes. Each route has its own counts. */
export function sharedCounts(db: Database): FastifyRateLimitStoreCtor {
  async function count(key: string, windowMs: number): Promise<Count | undefined> {
    const [counted] = await db.$queryRaw<Count[]>`
      INSERT INTO "Attempts" AS old (key, count, "expiresAt")
      VALUES (${hashOf(key)}, 1, now() + make_interval(secs => ${windowMs / 1000}))
      ON CONFLICT (key) DO UPDATE SET
        count = CASE WHEN old."expiresAt" > now() THEN old.count + 1 ELSE 1 END,
        "expiresAt" = CASE WHEN old."expiresAt" > now() THEN old."expiresAt" ELSE excluded."expiresAt" END
      RETURNING count AS current, (1000 * extract(epoch FROM "expiresAt" - now()))::int AS ttl`;
    return counted;
  }

  return class SharedCounts implements FastifyRateLimitStore {
    #route = '';

    incr(key: string, done: (error: Error | null, result?: Count) => void, windowMs: number): void {
      count(`${this.#route} ${key}`, windowMs).then((result) => done(null, result), done);
    }

    child(options: object): SharedCounts {
      const { method, url } = (options as RouteOptions).routeInfo ?? {};
      const store = new SharedCounts();
      store.#route = `${method} ${url}`;
      return store;
    }
  };
}
