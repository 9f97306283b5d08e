import { hostname } from 'node:os';
import { type Config, liveWorkers, readConfig, StartupError } from '@runthrough/server';
import { withDatabaseUrl, withPrisma } from '../database/open-database.ts';
import { localOriginOf } from '../serve/banner.ts';

export async function health(role: 'api' | 'worker'): Promise<void> {
  await (role === 'api' ? assertApiAnswers : assertWorkerBeats)(readConfig(process.env));
  console.log(`The ${role} is well.`);
}

async function assertApiAnswers(config: Config): Promise<void> {
  // This one route is answered over plain HTTP with any certificate.
  const url = `${localOriginOf({ ...config, tls: undefined })}/api/v1/health`;
  const reply = await fetch(url, { signal: AbortSignal.timeout(8000) }).catch(() => undefined);
  if (!reply?.ok) throw new StartupError(`The api is not well: ${(await reply?.text()) ?? `no answer at ${url}`}`);
}

async function assertWorkerBeats(config: Config): Promise<void> {
  const workers = await withDatabaseUrl(config, (url) => withPrisma(url, liveWorkers));
  if (!workers.some(({ host }) => host === hostname()))
    throw new StartupError(`No worker on ${hostname()} has a heartbeat.`);
}
