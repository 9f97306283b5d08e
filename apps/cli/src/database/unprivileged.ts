import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { StartupError } from '@runthrough/server';

const NOBODY = 65_534;

export interface Launcher {
  /** Goes in front of a PostgreSQL command line. */
  prefix: string[];
  /** The user id that must own the database's files, where that is not simply the current user. */
  owner?: number;
}

const AS_NOBODY = ['setpriv', `--reuid=${NOBODY}`, `--regid=${NOBODY}`, '--clear-groups'];
const MAY_ENTER_ANY_FOLDER = [
  '--securebits=+no_setuid_fixup',
  '--inh-caps=+dac_read_search',
  '--ambient-caps=+dac_read_search',
];

/** Ways for root to run PostgreSQL, which refuses to run as root. The first that works here is used. */
const ROOT_LAUNCHERS: Launcher[] = [
  // In its own user namespace it looks like another user, yet can enter root's folders.
  { prefix: ['unshare', '--user', `--map-user=${NOBODY}`, `--map-group=${NOBODY}`], owner: 0 },
  { prefix: AS_NOBODY, owner: NOBODY },
  { prefix: [...AS_NOBODY, ...MAY_ENTER_ANY_FOLDER], owner: NOBODY },
];

export async function chooseLauncher(program: string, dataDir: string): Promise<Launcher> {
  if (process.getuid?.() !== 0) return { prefix: [] };
  for (const launcher of ROOT_LAUNCHERS) {
    try {
      await runWith(launcher, ['test', '-x', program, '-a', '-x', dataDir]);
      return launcher;
    } catch {
      // The next way may work.
    }
  }
  throw new StartupError(
    'PostgreSQL cannot run as root here, and no other user can reach its files. ' +
      'Start Runthrough as an ordinary user, or set DATABASE_URL.',
  );
}

export async function runWith({ prefix }: Launcher, commandLine: string[]): Promise<void> {
  const [command = '', ...args] = [...prefix, ...commandLine];
  await promisify(execFile)(command, args, { cwd: '/' });
}
