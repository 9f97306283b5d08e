import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { readConfig } from '@runthrough/server';
import { afterAll, beforeAll, inject, onTestFinished } from 'vitest';
import { freePort } from '../../apps/cli/src/database/embedded-postgres.ts';
import { startService } from '../../apps/cli/src/serve/service.ts';
import { createDatabase } from './database.ts';
import { scratchFolder } from './scratch.ts';

/** The real api and worker on a loopback port, with their own database and data folder. */
async function launch(settings) {
  const env = {
    HOST: '127.0.0.1',
    PORT: String(await freePort()),
    DATA_DIR: scratchFolder(),
    DATABASE_URL: settings.DATABASE_URL ?? (await createDatabase(inject('postgresUrl'), randomUUID())),
    SIGNUP: 'open',
    LOG_LEVEL: process.env.LOG_LEVEL ?? 'silent',
    FFMPEG_PATH: process.env.FFMPEG_PATH,
    ...settings,
  };
  const service = {
    env,
    origin: `http://127.0.0.1:${env.PORT}`,
    async start(changes = {}) {
      const running = await startService(readConfig({ ...env, ...changes }));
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

/** A service for the running test alone. */
export async function ownService(settings = {}) {
  const service = await launch(settings);
  onTestFinished(() => service.stop());
  return service;
}

/** A service that the tests of a file share. It is filled in before the first of them runs. */
export function sharedService(settings = {}) {
  const service = {};
  beforeAll(async () => {
    Object.assign(service, await launch(settings));
  });
  afterAll(() => service.stop());
  return service;
}
