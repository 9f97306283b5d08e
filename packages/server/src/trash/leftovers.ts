import { fileKeys } from '../files/file-keys.ts';
import type { Services } from '../services.ts';

/** By the name of each table that has the `note_leftover` trigger. */
const FILES_OF_ROW: Record<string, (id: string) => string[]> = {
  Track: fileKeys.wholeTrack,
  Recording: fileKeys.wholeRecording,
  Video: fileKeys.wholeVideo,
  Tape: fileKeys.wholeTape,
  Upload: fileKeys.wholeUpload,
  Part: (id) => [fileKeys.partFolder(id)],
};

/** Removes the files of rows that are gone. Should it be cut short, the next run does the rest. */
export async function removeLeftovers({ db, files }: Services): Promise<void> {
  for (const leftover of await db.leftover.findMany({ where: { kind: { in: Object.keys(FILES_OF_ROW) } } })) {
    await files.remove(...(FILES_OF_ROW[leftover.kind]?.(leftover.id) ?? []));
    await db.leftover.deleteMany({ where: leftover });
  }
}
