import type { RecordingRow, TrackRow, VideoRow } from '@runthrough/server';
import type { ArchivedFile } from '@runthrough/shared/api';
import { safeFileName } from '../http/file-names.ts';

/** File systems take 255 bytes, and a character may need four. */
const MAX_NAME_CHARACTERS = 60;

export function archivedFileOf(
  row: TrackRow | VideoRow | RecordingRow,
  folder: 'songs' | 'videos' | 'recordings',
  index: number,
): ArchivedFile {
  const { id, title, fileName, sha256 } = row;
  return {
    id,
    title,
    fileName,
    path: `${folder}/${index + 1} ${pathNameOf(fileName)}`,
    sizeBytes: Number(row.sizeBytes),
    sha256,
  };
}

/** The end of a long name is kept, since that holds its extension. Windows drops a last dot or space. */
function pathNameOf(fileName: string): string {
  const end = [...safeFileName(fileName)].slice(-MAX_NAME_CHARACTERS).join('');
  return end.replace(/[.\s]+$/, '') || 'file';
}
