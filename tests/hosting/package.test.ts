import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { freePort } from '../../apps/cli/src/database/embedded-postgres.ts';
import { version } from '../../apps/cli/src/installation.ts';
import { clientFor, newAccountFields } from '../support/client.ts';
import { makeFile, noiseFile } from '../support/media.ts';
import { startProcess } from '../support/processes.ts';
import { PLAIN_H264, quarters } from '../support/videos.ts';

const NOBODY = 65_534;
const isRoot = process.getuid() === 0;
const AS_NOBODY = ['setpriv', `--reuid=${NOBODY}`, `--regid=${NOBODY}`, '--clear-groups'];

/** `PACKAGE_CHECK` names a script that tests the `npm start` of the folder that it is run in. */
const outsideCheck = process.env.PACKAGE_CHECK && resolve(process.env.PACKAGE_CHECK);

// Outside the checkout, and open to any user.
const root = mkdtempSync(join(tmpdir(), 'runthrough-package-'));
chmodSync(root, 0o755);
afterAll(() => rmSync(root, { recursive: true, force: true }));

/** Without what `npm run` tells its scripts about this checkout. */
const ownSettings = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache|userconfig))|NODE_ENV|VITEST)/.test(name),
  ),
);
const run = (program, args, cwd = root) =>
  execFileSync(program, args, { cwd, env: ownSettings, encoding: 'utf8', stdio: 'pipe' });

/** Returns the path of the command. */
function install(name, source, ...flags) {
  const folder = join(root, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', '--prefix', folder, ...flags, source], folder);
  return join(folder, flags.includes('--global') ? 'bin' : 'node_modules/.bin', 'runthrough');
}

async function expectToWork(command) {
  expect(run(command, ['--version'])).toBe(`${version}\n`);
  expect(run(command, ['--help'])).toMatch(/serve[\s\S]*backup[\s\S]*doctor/);

  for (const launcher of isRoot ? [[], AS_NOBODY] : [[]]) {
    const home = mkdtempSync(join(root, 'home-'));
    if (launcher.length > 0) chownSync(home, NOBODY, NOBODY);
    const PORT = String(await freePort());
    const server = startProcess(
      [...launcher, command, 'serve'],
      { HOST: '127.0.0.1', PORT, SIGNUP: 'open' },
      { cwd: home },
    );
    onTestFinished(() => server.signal());
    await server.says('Runthrough is ready');
    await tryEveryThread({ origin: `http://127.0.0.1:${PORT}` });
    expect(await server.signal()).toBe(0);

    if (!outsideCheck) continue;
    writeFileSync(join(home, 'package.json'), JSON.stringify({ scripts: { start: `${command} serve` } }));
    const check = startProcess([...launcher, process.execPath, readable(outsideCheck)], { HOME: home }, { cwd: home });
    expect(await check.exitCode, check.output).toBe(0);
    console.log(`As ${launcher.length > 0 ? 'nobody' : 'this user'}: ${check.output.trim()}`);
  }
}

/** A copy that any user can read, with the folders beside its own. */
function readable(script) {
  const [from, to] = [dirname(dirname(script)), join(root, 'check')];
  if (!existsSync(to)) cpSync(from, to, { recursive: true, dereference: true });
  run('chmod', ['-R', 'u+w,a+rX', to]);
  return script.replace(from, to);
}

/** Each of these needs a file that bundling could have left behind. */
async function tryEveryThread(service) {
  const api = clientFor(service, (await clientFor(service).post('/api/auth/sign-up/email', newAccountFields())).token);
  const [routine, song] = [await api.newRoutine(), await noiseFile(5)];
  const track = await api.addTrack(routine, song);
  const part = await api.addPart(track);
  const made = await Promise.all([
    api.settled(`/tracks/${track.id}/grid`),
    api.addVideo(part, await makeFile('video.mp4', quarters(4), '-i', [song], PLAIN_H264)),
    api.addRecording(`/routines/${routine.id}`, song),
    api.post(`/parts/${part.id}/tapes`, { rates: [0.8] }).then(({ id }) => api.settled(`/tapes/${id}`)),
  ]);
  expect(made.map(({ status }) => status)).toEqual(['ready', 'ready', 'ready', 'ready']);
  await api.bytes(`${track.stretchedUrl}?speedPercent=80&startSeconds=0&endSeconds=1`);
  for (const path of ['/', '/service-worker.js', '/api/docs', '/api/docs/static/swagger-ui-bundle.js'])
    expect((await fetch(service.origin + path)).status, path).toBe(200);
}

it('packs one tarball, which works when installed with no install scripts', async () => {
  run('npm', ['pack', '--pack-destination', root], process.cwd());
  const tarballs = readdirSync(root).filter((name) => name.endsWith('.tgz'));
  expect(tarballs).toEqual([`runthrough-${version}.tgz`]);
  expect(run('tar', ['-tzf', tarballs[0]])).not.toMatch(/\/(src|tests|data|node_modules)\/|\.env/);
  await expectToWork(install('from-tarball', join(root, tarballs[0]), '--global', '--ignore-scripts'));
});

it('installs from a git address', async () => {
  await expectToWork(install('from-git', `git+file://${process.cwd()}`));
});
