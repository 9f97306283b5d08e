import { createHash } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { linkOrCopy } from '@runthrough/server';
import type { IncomingFile } from '../http/receive-file.ts';

/** Puts an incoming file at a path, and measures it on the way. One that is on disk already is not written again. */
export async function keepFile({ content, path: fromPath }: IncomingFile, path: string) {
  const hash = createHash('sha256');
  let sizeBytes = 0;
  async function* measured() {
    for await (const chunk of content) {
      hash.update(chunk);
      sizeBytes += chunk.length;
      if (!fromPath) yield chunk;
    }
  }
  await (fromPath
    ? Promise.all([measured().next(), linkOrCopy(fromPath, path)])
    : pipeline(measured, createWriteStream(path, { highWaterMark: 2 ** 20 })));
  return { sizeBytes, sha256: hash.digest('hex') };
}
