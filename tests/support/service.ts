import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, inject, onTestFinished } from 'vitest';
import { createDatabase } from './database.ts';
import { launchService } from './launch-service.ts';

async function launch(settings) {
  return launchService({ DATABASE_URL: await createDatabase(inject('postgresUrl'), randomUUID()), ...settings });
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
