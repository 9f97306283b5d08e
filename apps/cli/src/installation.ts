import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import manifest from '../../../package.json' with { type: 'json' };

export const { version } = manifest;

/** This file is as deep in `dist` as it is in `src`, and the package is laid out like a checkout. */
const projectRoot = fileURLToPath(new URL('../../..', import.meta.url));

export const migrationsFolder = join(projectRoot, 'prisma', 'migrations');
export const webRoot = join(projectRoot, 'apps', 'web', 'out');
