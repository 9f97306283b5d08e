import type { FileStore } from '@runthrough/server';

/** Gives a copy what was made from its source. A file that is missing is made again when it is first asked for. */
export async function copyMadeFiles(
  files: FileStore,
  keysOf: ((id: string) => string)[],
  fromId: string,
  toId: string,
) {
  for (const keyOf of keysOf) {
    if (await files.has(keyOf(fromId))) await files.copy(keyOf(fromId), keyOf(toId));
  }
}
