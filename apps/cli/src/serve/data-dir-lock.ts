import { readFileSync } from 'node:fs';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode, StartupError } from '@runthrough/server';

/** Claims the data folder for this process, and returns the way to let go. A crashed holder's claim is taken over. */
export async function lockDataDir(dataDir: string): Promise<() => Promise<void>> {
  const lockFile = join(dataDir, 'serve.lock');
  try {
    await mkdir(dataDir, { recursive: true });
    while (!(await tryToCreate(lockFile, `${process.pid} ${birthOf(process.pid)}`))) {
      const [pid, birth] = (await readFile(lockFile, 'utf8')).split(' ');
      if (isRunning(Number(pid), birth)) {
        throw new StartupError(
          `Runthrough is already running on ${dataDir} (process ${pid}). Stop it, or set DATA_DIR to another folder.`,
        );
      }
      await rm(lockFile, { force: true });
    }
  } catch (error) {
    if (error instanceof StartupError) throw error;
    throw new StartupError(`The data folder ${dataDir} cannot be written to (${errorCode(error)}). Check DATA_DIR.`);
  }
  return () => rm(lockFile, { force: true });
}

async function tryToCreate(file: string, text: string): Promise<boolean> {
  try {
    await writeFile(file, text, { flag: 'wx' });
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    throw error;
  }
}

function isRunning(pid: number, birth: string | undefined): boolean {
  if (!(pid > 0)) return false;
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (errorCode(error) !== 'EPERM') return false;
  }
  return birthOf(pid) === birth;
}

/** Process ids are used again, above all after a reboot. Linux also tells when a process began, which settles it. */
function birthOf(pid: number): string {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return fields[0] === 'Z' ? 'ended' : String(fields[19]);
  } catch {
    return 'unknown';
  }
}
