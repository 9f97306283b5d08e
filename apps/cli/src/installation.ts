import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import manifest from '../../../package.json' with { type: 'json' };

const require = createRequire(import.meta.url);

export const { version } = manifest;

/** This file is as deep in `dist` as it is in `src`. */
const projectRoot = fileURLToPath(new URL('../../..', import.meta.url));

export const migrationsFolder = join(projectRoot, 'prisma', 'migrations');
export const webRoot = join(dirname(require.resolve('@runthrough/web/package.json')), 'out');
