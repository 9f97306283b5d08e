import type { FastifyRateLimitStore, FastifyRateLimitStoreCtor } from '@fastify/rate-limit';
import type { Database } from '@runthrough/server';
import { countAttempt } from './attempts.ts';

type Count = { current: number; ttl: number };
type RouteOptions = { routeInfo?: { method?: unknown; url?: string } };

/** Counts requests in the database, so that a limit holds across all api processes. Each route has its own counts. */
export function sharedCounts(db: Database): FastifyRateLimitStoreCtor {
  return class SharedCounts implements FastifyRateLimitStore {
    #route = '';

    incr(key: string, done: (error: Error | null, result?: Count) => void, windowMs: number): void {
      countAttempt(db, `${this.#route} ${key}`, windowMs).then(
        ({ count, leftMs }) => done(null, { current: count, ttl: leftMs }),
        done,
      );
    }

    child(options: object): SharedCounts {
      const { method, url } = (options as RouteOptions).routeInfo ?? {};
      const store = new SharedCounts();
      store.#route = `${method} ${url}`;
      return store;
    }
  };
}
