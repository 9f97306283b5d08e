import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, projectRoot, run } from './run.js';

const BUILD_INPUTS = [
  'apps',
  'packages',
  'prisma',
  'scripts',
  'package.json',
  'package-lock.json',
  'turbo.json',
  'tsconfig.base.json',
];
const BUILD_OUTPUTS = [
  'apps/cli/dist',
  'apps/web/out',
  'packages/analysis/dist',
  'packages/mixer/dist',
  'packages/server/src/generated',
  'packages/shared/dist',
  'packages/stretch/dist',
];
const BUILD_STAMP = 'node_modules/.runthrough-build';
const NOT_SOURCE =
  /^(node_modules|dist|out|generated|worklets|voice|next-env\.d\.ts|\..*|.*\.tsbuildinfo|.*\.test\.ts)$/;

/** Installs and builds whatever is stale. With nothing to do it starts no other program, which keeps a restart quick. */
export function prepareProject() {
  installPackages();
  buildProject();
}

export function installPackages() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    fail(`Runthrough needs Node.js 20.19 or later; this is ${process.versions.node}.`);
  }

  if (isInstalled()) return;
  console.log('Installing packages. This takes a minute or two…');
  const inThisFolder = { npm_config_global: 'false', npm_config_location: 'project', npm_config_dry_run: 'false' };
  run(['npm', 'ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'], {
    ...inThisFolder,
    RUNTHROUGH_IS_INSTALLING: '1',
  });
}

export function buildProject() {
  const fingerprint = fingerprintOf(BUILD_INPUTS);
  const hasOutputs = BUILD_OUTPUTS.every((output) => existsSync(join(projectRoot, output)));
  if (!hasOutputs || readIfPresent(BUILD_STAMP) !== fingerprint) {
    console.log('Building…');
    run(['node_modules/.bin/turbo', 'run', 'build', '--output-logs=errors-only', '--ui=stream']);
    writeFileSync(join(projectRoot, BUILD_STAMP), fingerprint);
  }
}

/** npm keeps a record of what it has installed, which is held against the lock file. */
function isInstalled() {
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) =>
      path === '' || (installed[path] ? installed[path].version === version : optional),
  );
}

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  return JSON.parse(readIfPresent(lockFile) ?? '{}').packages ?? {};
}

/** @param {string} file */
function readIfPresent(file) {
  const path = join(projectRoot, file);
  return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
}

/** @param {string[]} paths */
function fingerprintOf(paths) {
  const hash = createHash('sha256');
  const entries = readdirSync(projectRoot, { withFileTypes: true }).filter(({ name }) => paths.includes(name));
  for (const file of sourceFiles('.', entries)) hash.update(file).update(readFileSync(join(projectRoot, file)));
  return hash.digest('hex');
}

/**
 * @param {string} folder
 * @param {import('node:fs').Dirent[]} entries
 * @returns {string[]}
 */
function sourceFiles(folder, entries) {
  return entries
    .filter(({ name }) => !NOT_SOURCE.test(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) return [path];
      return sourceFiles(path, readdirSync(join(projectRoot, path), { withFileTypes: true }));
    });
}
