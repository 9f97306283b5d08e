import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import type { Database } from '../database/client.ts';
import type { Services } from '../services.ts';

const BEAT_EVERY_MS = 10_000;
const ALIVE_SECONDS = 35;

/** Notes in the database that this worker is alive, from now on. Returns the way to stop. */
export async function startHeartbeat({ db, log }: Services): Promise<() => Promise<void>> {
  const id = randomUUID();
  const beat = () => db.$executeRaw`
    INSERT INTO "Heartbeat" (id, host, "beatAt") VALUES (${id}::uuid, ${hostname()}, now())
    ON CONFLICT (id) DO UPDATE SET "beatAt" = now()`;
  await beat();
  const timer = setInterval(() => beat().catch((error) => log.warn(error, 'A heartbeat was missed')), BEAT_EVERY_MS);
  return async () => {
    clearInterval(timer);
    await db.heartbeat.deleteMany({ where: { id } });
  };
}

/** The workers that are alive, the one heard last first. All times are the database's, so clocks need not agree. */
export function liveWorkers(db: Database): Promise<{ host: string; silentSeconds: number }[]> {
  return db.$queryRaw`
    SELECT host, extract(epoch FROM now() - "beatAt")::float8 AS "silentSeconds" FROM "Heartbeat"
    WHERE "beatAt" > now() - make_interval(secs => ${ALIVE_SECONDS}) ORDER BY "beatAt" DESC`;
}
