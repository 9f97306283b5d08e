import { liveWorkers, type Services } from '@runthrough/server';
import type { FastifyInstance } from 'fastify';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { Refusal } from '../http/refusal.ts';
import { isSameToken } from '../http/tokens.ts';

/** Serves `/metrics` for Prometheus. Requests are labelled by their route's pattern, which holds no id or token. */
export function registerMetrics(app: FastifyInstance, token: string): void {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const requests = new Histogram({
    name: 'runthrough_request_seconds',
    help: 'The time that this process took to answer',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.01, 0.05, 0.1, 0.5, 2, 10],
    registers: [registry],
  });
  for (const { name, help, read } of gaugesOf(app.services)) {
    const gauge: Gauge = new Gauge({
      ...{ name: `runthrough_${name}`, help, labelNames: ['kind'], registers: [registry] },
      async collect() {
        gauge.reset();
        // What cannot be read is left out. The rest matters most just then.
        const readings = await read().catch(() => ({}));
        for (const [kind, value] of Object.entries<number>(readings)) gauge.set(kind ? { kind } : {}, value);
      },
    });
  }

  app.addHook('onResponse', async ({ method, url, routeOptions }, { statusCode: status, elapsedTime }) => {
    const route = url.startsWith('/api/') ? (routeOptions.url ?? 'unknown') : 'web';
    requests.observe({ method, route, status }, elapsedTime / 1000);
  });
  app.get('/metrics', { schema: { hide: true } }, async ({ headers }, reply) => {
    if (!isSameToken(headers.authorization ?? '', `Bearer ${token}`))
      throw new Refusal('not-signed-in', 'Send METRICS_TOKEN as a bearer token.');
    return reply.type(registry.contentType).send(await registry.metrics());
  });
}

/** These are of the whole service, so every api process gives the same. */
function gaugesOf({ db, queue, files }: Services) {
  const countAll = (status: 'processing' | 'failed') => async () => {
    const query = { where: { status, deletedAt: null } };
    const [track, part, video, recording] = await Promise.all([
      db.track.count(query),
      db.part.count(query),
      db.video.count(query),
      db.recording.count(query),
    ]);
    return { track, part, video, recording };
  };
  async function lastBackup(): Promise<Record<string, number>> {
    const last = await db.backupRun.findFirst({ orderBy: { madeAt: 'desc' } });
    return last ? { '': last.madeAt.getTime() / 1000 } : {};
  }
  return [
    { name: 'workers', help: 'Workers that are alive', read: async () => ({ '': (await liveWorkers(db)).length }) },
    { name: 'jobs', help: 'Jobs that are waiting or running, by queue', read: () => queue.unfinishedByLane() },
    { name: 'processing', help: 'Things that are being prepared', read: countAll('processing') },
    { name: 'failed', help: 'Things that could not be prepared', read: countAll('failed') },
    { name: 'disk_free_bytes', help: 'Room for files', read: async () => ({ '': await files.freeBytes() }) },
    { name: 'last_backup_timestamp_seconds', help: 'When the last whole backup was made', read: lastBackup },
  ];
}
