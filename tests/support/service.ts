import { randomUUID } from 'node:crypto';
import { readConfig } from '@runthrough/server';
import { afterAll, beforeAll, inject, onTestFinished } from 'vitest';
import { createDatabase } from './database.ts';
import { launchService } from './launch-service.ts';
import { waitUntil } from './wait-until.ts';

async function launch(settings) {
  return launchService({ DATABASE_URL: await createDatabase(inject('postgresUrl'), randomUUID()), ...settings });
}

/** A new service for the running test alone. */
export async function ownService(settings = {}) {
  const service = await launch(settings);
  onTestFinished(() => service.stop());
  return service;
}

/** A new service for the tests of a file. It is filled in before the first of them runs. */
export function freshService(settings = {}) {
  const service = {};
  beforeAll(async () => {
    Object.assign(service, await launch(settings));
  });
  afterAll(() => service.stop());
  return service;
}

let launched;

/**
 * The service that all files of a test process take turns on, which saves seconds for each. It holds what they left,
 * so it suits tests that keep to their own accounts, with settings that are read when used and not at the start.
 */
export function sharedService(settings = {}) {
  const service = {};
  beforeAll(async () => {
    launched ??= launch();
    const { storedFiles } = Object.assign(service, await launched);
    const older = new Set(storedFiles());
    service.storedFiles = () => storedFiles().filter((key) => !older.has(key));
    const restore = applySettings(service, settings);
    return () => waitUntil(async () => (await service.queue.countUnfinished()) === 0).finally(restore);
  });
  return service;
}

/** Changes the settings of a running service for the running test. */
export function withSettings(service, settings) {
  onTestFinished(applySettings(service, settings));
}

function applySettings({ config, env }, settings) {
  const before = { ...config };
  if (Object.keys(settings).length > 0) Object.assign(config, readConfig({ ...env, ...settings }));
  return () => void Object.assign(config, before);
}
