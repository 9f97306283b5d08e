// A backup is a folder: manifest.json, database/<table>.tsv.gz, originals/<sha256>, secrets/, and SHA256SUMS over all.
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { z } from 'zod';

export const BACKUP_FORMAT = 'runthrough-backup';
export const BACKUP_VERSION = 1;
export const MANIFEST_FILE = 'manifest.json';
export const SUMS_FILE = 'SHA256SUMS';

/** The embedded database's password is left out: a restore makes a new one. */
export const BACKED_UP_SECRETS = ['auth', 'lan-authority.pem'] as const;

const Name = z.string().regex(/^\w+$/);

export const Manifest = z.object({
  format: z.literal(BACKUP_FORMAT),
  version: z.literal(BACKUP_VERSION),
  madeAt: z.iso.datetime(),
  madeBy: z.string(),
  /** They give the schema that the rows fit. */
  migrations: z.array(Name).min(1),
  /** Each is in the text format of PostgreSQL's COPY. */
  tables: z.array(z.object({ name: Name, columns: z.array(Name).min(1), rows: z.int() })),
  sequences: z.record(Name, z.string().regex(/^\d+$/)),
  /** The hash of each uploaded file, by the id of its row. Equal files are stored once. */
  originals: z.record(z.uuid(), z.hash('sha256')),
  secrets: z.array(z.enum(BACKED_UP_SECRETS)),
});
export type Manifest = z.infer<typeof Manifest>;

export const pathInBackup = {
  table: (name: string) => `database/${name}.tsv.gz`,
  original: (sha256: string) => `originals/${sha256}`,
  secret: (name: string) => `secrets/${name}`,
};

export function pathsOf({ tables, originals, secrets }: Manifest): string[] {
  return [
    ...tables.map(({ name }) => pathInBackup.table(name)),
    ...[...new Set(Object.values(originals))].map(pathInBackup.original),
    ...secrets.map(pathInBackup.secret),
  ];
}

const BACKUP_NAME = /^runthrough-(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d\.\d{3}Z)$/;

/** Without colons, which some file systems refuse. */
export const backupNameAt = (time: Date) => `runthrough-${time.toISOString().replaceAll(':', '')}`;

/** Newest first. Nothing else in the folder is ever touched. */
export async function backupsIn(folder: string): Promise<{ path: string; madeAt: Date }[]> {
  const names = (await readdir(folder).catch(() => [])).filter((name) => BACKUP_NAME.test(name));
  return names
    .sort()
    .reverse()
    .map((name) => ({ path: join(folder, name), madeAt: new Date(name.replace(BACKUP_NAME, '$1:$2:$3')) }));
}

export async function hashOfFile(path: string, signal?: AbortSignal): Promise<string> {
  const hash = createHash('sha256');
  await pipeline(createReadStream(path), hash, { signal });
  return hash.digest('hex');
}
