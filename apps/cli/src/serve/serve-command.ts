import { setTimeout as sleep } from 'node:timers/promises';
import { readConfig, StartupError } from '@runthrough/server';
import { welcomeMessage } from './banner.ts';
import { assertToolsRun } from './preflight.ts';
import { type Role, startService } from './service.ts';

const STOP_DEADLINE_MS = 12_000;
const SIGNAL_LAG_MS = 50;

export async function serve(role: Role): Promise<void> {
  // Listening from the first moment means that Ctrl-C during the start also ends in an orderly stop. The listeners
  // stay, because npm passes on a signal that the terminal has already sent.
  const signalled = new Promise<void>((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });

  const config = readConfig(process.env);
  const service = await assertToolsRun(config)
    .then(() => startService(config, { role }))
    .catch(async (error) => {
      // Ctrl-C also reaches the programs that the start runs. Their deaths are then no news.
      if (await Promise.race([signalled.then(() => true), sleep(SIGNAL_LAG_MS, false)])) return null;
      throw error;
    });
  if (!service) return;
  const { app, firstAccountToken = null } = service;
  if (app)
    console.log(
      welcomeMessage({ ...config, fingerprint: app.ownCertificate?.authority.fingerprint256 }, firstAccountToken),
    );
  else console.log('The worker is ready.');

  const failure = await Promise.race([signalled, service.databaseLost]);
  setTimeout(() => {
    console.error('Runthrough did not stop in time and was cut short. Unfinished work resumes at the next start.');
    process.exit(1);
  }, STOP_DEADLINE_MS).unref();
  await service.stop();
  if (failure) throw new StartupError(failure);
}
