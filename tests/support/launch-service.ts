import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { readConfig } from '@runthrough/server';
import { freePort } from '../../apps/cli/src/database/embedded-postgres.ts';
import { startService } from '../../apps/cli/src/serve/service.ts';
import { scratchFolder } from './scratch.ts';

/** The real api and worker on a loopback port, with their own data folder. */
export async function launchService(settings) {
  const env = {
    HOST: '127.0.0.1',
    PORT: String(await freePort()),
    DATA_DIR: scratchFolder(),
    SIGNUP: 'open',
    LOG_LEVEL: process.env.LOG_LEVEL ?? 'silent',
    FFMPEG_PATH: process.env.FFMPEG_PATH,
    ...settings,
  };
  const service = {
    env,
    origin: `http://127.0.0.1:${env.PORT}`,
    async start(changes = {}, webRoot?) {
      const running = await startService(readConfig({ ...env, ...changes }), { webRoot });
      return Object.assign(service, running, running.services);
    },
    /** The keys of all stored files, drafts included. */
    storedFiles() {
      const root = join(env.DATA_DIR, 'files');
      const entries = readdirSync(root, { recursive: true, withFileTypes: true });
      return entries
        .filter((entry) => entry.isFile())
        .map((entry) => relative(root, join(entry.parentPath, entry.name)));
    },
  };
  return service.start();
}
