import { fileKeys, type Prisma, type RecordingRow, type Services } from '@runthrough/server';
import { copyMadeFiles } from '../originals/copy-made-files.ts';

/** A stored file, described as its recording's row. */
export type RecordingOriginal = Omit<Prisma.RecordingCreateManyInput, 'troupeId'> & { id: string };

/** Takes along what has been made from it, so that it plays at once. */
export async function copyRecording({ files }: Services, id: string, row: RecordingRow): Promise<RecordingOriginal> {
  const { title, fileName, sizeBytes, sha256, contentOffset, streamIndex, sampleRate, channels, channelLayout } = row;
  const facts = {
    id,
    title,
    fileName,
    sizeBytes,
    sha256,
    contentOffset,
    streamIndex,
    sampleRate,
    channels,
    channelLayout,
  };
  await files.copy(fileKeys.original(row.id), fileKeys.original(id));
  if (row.status !== 'ready') return facts;
  await copyMadeFiles(files, fileKeys.madeFromRecording, row.id, id);
  const { durationSeconds, integratedLufs, peakDbfs } = row;
  return { ...facts, durationSeconds, integratedLufs, peakDbfs, speech: row.speech ?? [], status: 'ready' };
}
