import { createReadStream, type ReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import { type FileStore, fileKeys } from '@runthrough/server';
import type { RoutineArchive } from '@runthrough/shared/api';
import { ZipFile } from 'yazl';

export const MANIFEST_NAME = 'routine.json';

/** Streams the zip, with one original open at a time. Music and video hardly shrink, so they are stored as they are. */
export function zipOf(files: FileStore, archive: RoutineArchive): Readable {
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  let reading: ReadStream | undefined;
  // A download that breaks off is noticed. One that ends early might be taken for whole.
  const breakOff = (error: Error) => output.destroy(error);
  zip.on('error', breakOff);
  output.once('close', () => reading?.destroy());

  zip.addBuffer(Buffer.from(JSON.stringify(archive, null, 2)), MANIFEST_NAME);
  const originals = [
    ...[...archive.tracks, ...archive.recordings].map((sound) => ({ ...sound, key: fileKeys.original(sound.id) })),
    ...archive.videos.map((video) => ({ ...video, key: fileKeys.videoOriginal(video.id) })),
  ];
  for (const { key, path, sizeBytes } of originals) {
    zip.addReadStreamLazy(path, { compress: false, size: sizeBytes }, (provide) => {
      if (output.destroyed) return;
      reading = createReadStream(files.pathOf(key)).on('error', breakOff);
      provide(null, reading);
    });
  }
  zip.end();
  return output;
}
