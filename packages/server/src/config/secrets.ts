import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode } from '../startup-error.ts';

export const secretsFolderOf = (dataDir: string) => join(dataDir, 'secrets');

/** Reads a secret from the data folder, making it on first use. Processes that race end up with the same one. */
export async function storedSecret(
  dataDir: string,
  name: 'auth' | 'database' | 'lan-authority.pem',
  make = async () => randomBytes(32).toString('hex'),
): Promise<string> {
  const folder = secretsFolderOf(dataDir);
  const file = join(folder, name);
  if (!existsSync(file)) {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    const draft = `${file}.${randomBytes(6).toString('hex')}`;
    await writeFile(draft, await make(), { mode: 0o600, flush: true });
    try {
      // Unlike a rename, a link never replaces what another process has just put there.
      await link(draft, file);
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
    } finally {
      await rm(draft);
    }
  }
  return (await readFile(file, 'utf8')).trim();
}
