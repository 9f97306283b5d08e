import { crc32 } from 'node:zlib';
import { type Entry, getFileNameLowLevel, openPromise, validateFileName, type ZipFile } from 'yauzl';
import { Refusal } from '../http/refusal.ts';
import { MANIFEST_NAME } from './write-zip.ts';

const MAX_ENTRIES = 20_000;

export interface ZippedFile {
  sizeBytes: number;
  /** Throws unless it has the size and the checksum that the zip gives for it. */
  content(): AsyncIterable<Uint8Array>;
}

export function badArchive(reason: string): Refusal {
  return new Refusal('bad-archive', `${reason} Nothing was imported.`);
}

/**
 * Lends the files of a zip by their path from the manifest's folder. Safari unpacks downloads, and a folder that is
 * zipped again gains a level. Nothing is ever written under a name from the zip.
 */
export async function withZip<Result>(path: string, use: (files: Map<string, ZippedFile>) => Promise<Result>) {
  const zip = await openPromise(path, { autoClose: false, decodeStrings: false }).catch(() => {
    throw badArchive('This is not a zip file, or it was cut short while downloading.');
  });
  try {
    const entries = await entriesOf(zip);
    const manifests = [...entries.keys()].filter((name) => name.split('/').at(-1) === MANIFEST_NAME);
    if (manifests.length > 1) throw badArchive('This zip holds several routines. Import each as a zip of its own.');
    const folder = manifests[0]?.slice(0, -MANIFEST_NAME.length) ?? '';
    const files = [...entries]
      .filter(([name]) => name.startsWith(folder))
      .map(([name, entry]) => [name.slice(folder.length), zippedFile(zip, entry, name)] as const);
    return await use(new Map(files));
  } finally {
    zip.close();
  }
}

async function entriesOf(zip: ZipFile): Promise<Map<string, Entry>> {
  if (zip.entryCount > MAX_ENTRIES) throw badArchive('This zip holds far more files than a routine has.');
  const entries = new Map<string, Entry>();
  try {
    for await (const entry of zip.eachEntry()) {
      const name = getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, false);
      if (validateFileName(name) !== null)
        throw badArchive(`This zip has a path that leads out of it: “${name.slice(0, 200)}”.`);
      if (entry.isEncrypted()) throw badArchive('This zip is locked with a password. Zip it again without one.');
      entries.set(name, entry);
    }
  } catch (error) {
    throw error instanceof Refusal ? error : badArchive('This zip is damaged: its list of files cannot be read.');
  }
  return entries;
}

function zippedFile(zip: ZipFile, entry: Entry, name: string): ZippedFile {
  const damaged = () => badArchive(`This zip is damaged: “${name}” cannot be read whole. Export the routine again.`);
  async function* content() {
    if (!entry.canDecodeFileData())
      throw badArchive('This zip is packed in an unusual way. Zip it again with Deflate.');
    let checksum = 0;
    try {
      for await (const chunk of await zip.openReadStreamPromise(entry)) {
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
    } catch {
      throw damaged();
    }
    if (checksum !== entry.crc32) throw damaged();
  }
  return { sizeBytes: entry.uncompressedSize, content };
}
