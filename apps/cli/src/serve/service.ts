import { buildApp, firstAccountToken } from '@runthrough/api';
import { type Config, closeServices, createLogger, openServices, storedSecret } from '@runthrough/server';
import { startWorker } from '@runthrough/worker';
import { startEmbeddedPostgres } from '../database/embedded-postgres.ts';
import { migrate } from '../database/migrate.ts';
import { version, webRoot } from '../installation.ts';
import { lockDataDir } from './data-dir-lock.ts';
import { assertPortIsFree, explainListenError } from './preflight.ts';

/** Starts the database, the api and the worker. When a step fails, what had been started is stopped again. */
export async function startService(config: Config) {
  const stops: (() => Promise<unknown>)[] = [];
  const stop = async () => {
    for (const stopOne of stops.splice(0).reverse())
      await stopOne().catch((error) => log.error(error, 'Could not stop'));
  };
  const log = createLogger(config);

  try {
    stops.push(await lockDataDir(config.dataDir));
    await assertPortIsFree(config);

    const database = config.databaseUrl
      ? { url: config.databaseUrl, lost: new Promise<string>(() => {}), stop: async () => {} }
      : await startEmbeddedPostgres(config.dataDir);
    stops.push(database.stop);
    await migrate(database.url);

    const services = await openServices(config, database.url, log);
    stops.push(() => closeServices(services));
    stops.push(await startWorker(services));

    const authSecret = config.authSecret ?? (await storedSecret(config.dataDir, 'auth'));
    const app = await buildApp({ services, authSecret, version, webRoot });
    stops.push(() => app.close());
    await app.listen({ port: config.port, host: config.host }).catch((error) => {
      throw explainListenError(error, config);
    });

    const token = await firstAccountToken(services.db, authSecret);
    return { app, services, stop, databaseLost: database.lost, firstAccountToken: token };
  } catch (error) {
    await stop();
    throw error;
  }
}
