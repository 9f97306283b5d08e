import { buildApp, firstAccountToken } from '@runthrough/api';
import { type Config, closeServices, createLogger, openServices, storedSecret } from '@runthrough/server';
import { startWorker } from '@runthrough/worker';
import { startEmbeddedPostgres } from '../database/embedded-postgres.ts';
import { migrate } from '../database/migrate.ts';
import { serveBothProtocols } from '../https/both-protocols.ts';
import { credentialsOf } from '../https/credentials.ts';
import { webRoot as builtWebRoot, version } from '../installation.ts';
import { lockDataDir } from './data-dir-lock.ts';
import { assertPortIsFree, explainListenError } from './preflight.ts';

/** Starts the database, the api and the worker. When a step fails, what had been started is stopped again. */
export async function startService(config: Config, webRoot = builtWebRoot) {
  const stops: (() => Promise<unknown>)[] = [];
  const stop = async () => {
    for (const stopOne of stops.splice(0).reverse())
      await stopOne().catch((error) => log.error(error, 'Could not stop'));
  };
  const log = createLogger(config);

  try {
    stops.push(await lockDataDir(config.dataDir));
    await assertPortIsFree(config);
    const credentials = await credentialsOf(config);

    const database = config.databaseUrl
      ? { url: config.databaseUrl, lost: new Promise<string>(() => {}), stop: async () => {} }
      : await startEmbeddedPostgres(config.dataDir);
    stops.push(database.stop);
    await migrate(database.url);

    const services = await openServices(config, database.url, log);
    stops.push(() => closeServices(services));
    stops.push(await startWorker(services));

    const authSecret = config.authSecret ?? (await storedSecret(config.dataDir, 'auth'));
    const app = await buildApp({ services, authSecret, version, webRoot, authority: credentials?.authority });
    // Closing waits for every connection, also those that have not said which protocol they speak.
    const stopHttps = credentials && (await serveBothProtocols(app.server, credentials, log));
    stops.push(() => Promise.all([app.close(), stopHttps?.()]));
    // For `localhost` Fastify would open a second server, which has no HTTPS.
    const host = credentials && config.host === 'localhost' ? '127.0.0.1' : config.host;
    await app.listen({ port: config.port, host }).catch((error) => {
      throw explainListenError(error, config);
    });

    const token = await firstAccountToken(services.db, authSecret);
    return { app, services, stop, databaseLost: database.lost, firstAccountToken: token };
  } catch (error) {
    await stop();
    throw error;
  }
}
