import {
  type Config,
  closeServices,
  createLogger,
  openServices,
  type Services,
  StartupError,
  storedSecret,
} from '@runthrough/server';
import { scheduleBackups, scheduleOf } from '../backup/schedule.ts';
import { openDatabase } from '../database/open-database.ts';
import { upgrade } from '../database/upgrade.ts';
import { serveBothProtocols } from '../https/both-protocols.ts';
import { type Credentials, credentialsOf } from '../https/credentials.ts';
import { webRoot as builtWebRoot, version } from '../installation.ts';
import { lockDataDir } from './data-dir-lock.ts';
import { assertPortIsFree, explainListenError } from './preflight.ts';

export type Role = 'all' | 'api' | 'worker';

type Stop = () => Promise<unknown>;

/** Starts the database, the api and the worker, or one of the last two. When a step fails, the others are stopped again. */
export async function startService(config: Config, { role = 'all' as Role, webRoot = builtWebRoot } = {}) {
  const stops: Stop[] = [];
  const stop = async () => {
    for (const stopOne of stops.splice(0).reverse())
      await stopOne().catch((error) => log.error(error, 'Could not stop'));
  };
  const log = createLogger(config);
  if (role !== 'all' && !config.databaseUrl)
    throw new StartupError(`\`runthrough ${role}\` needs DATABASE_URL. \`runthrough serve\` brings its own database.`);

  try {
    const schedule = scheduleOf(config);
    if (role === 'all') stops.push(await lockDataDir(config.dataDir));
    if (role !== 'worker') await assertPortIsFree(config);
    const credentials = role === 'worker' ? undefined : await credentialsOf(config);

    const database = await openDatabase(config, log);
    stops.push(database.stop);
    await upgrade(config, database.url);
    const services = await openServices(config, database.url, log);
    stops.push(() => closeServices(services));

    if (role !== 'api') {
      stops.push(await (await import('@runthrough/worker')).startWorker(services));
      if (schedule) stops.push(scheduleBackups(services, database.url, schedule));
    }
    const api = role === 'worker' ? undefined : await startApi(services, { credentials, webRoot, stops });
    return { ...api, services, stop, databaseLost: database.lost };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function startApi(
  services: Services,
  { credentials, webRoot, stops }: { credentials: Credentials | undefined; webRoot: string; stops: Stop[] },
) {
  const { config, log, db } = services;
  const { buildApp, firstAccountToken } = await import('@runthrough/api');
  const authSecret = config.authSecret ?? (await storedSecret(config.dataDir, 'auth'));
  const app = await buildApp({ services, authSecret, version, webRoot, ownCertificate: credentials?.own });
  // Closing waits for every connection, also those that have not said which protocol they speak.
  const stopHttps = credentials && (await serveBothProtocols(app.server, credentials, log));
  stops.push(() => Promise.all([app.close(), stopHttps?.()]));
  // For `localhost` Fastify would open a second server, which has no HTTPS.
  const host = credentials && config.host === 'localhost' ? '127.0.0.1' : config.host;
  await app.listen({ port: config.port, host }).catch((error) => {
    throw explainListenError(error, config);
  });
  return { app, firstAccountToken: await firstAccountToken(db, authSecret) };
}
