import { fileKeys, type Prisma, type Services, type VideoRow } from '@runthrough/server';
import { titleFromFileName } from '@runthrough/shared';
import type { IncomingFile } from '../http/receive-file.ts';
import { inspectVideo } from '../inspection/inspect-video.ts';
import { copyMadeFiles } from '../originals/copy-made-files.ts';
import { keepFile } from '../originals/keep-file.ts';

/** A stored file, described as its video's row. */
export type VideoOriginal = Omit<Prisma.VideoCreateManyInput, 'routineId' | 'troupeId'> & { id: string };

export function storeVideo(
  { config, files }: Services,
  id: string,
  file: IncomingFile,
  verify?: (sha256: string) => void,
): Promise<VideoOriginal> {
  const { fileName } = file;
  return files.write(fileKeys.videoOriginal(id), async (path) => {
    const measures = await keepFile(file, path);
    verify?.(measures.sha256);
    return {
      id,
      fileName,
      title: titleFromFileName(fileName, 'Video'),
      ...measures,
      ...(await inspectVideo(config, path)),
    };
  });
}

/** Takes along what has been made from it, so that it plays at once. */
export async function copyVideo({ files }: Services, id: string, video: VideoRow): Promise<VideoOriginal> {
  const { title, fileName, sizeBytes, sha256, pictureIndex, soundIndex, durationSeconds, width, height, frameRate } =
    video;
  const facts = { id, title, fileName, sizeBytes, sha256, pictureIndex, soundIndex };
  await files.copy(fileKeys.videoOriginal(video.id), fileKeys.videoOriginal(id));
  if (video.status !== 'ready') return facts;
  await copyMadeFiles(files, fileKeys.madeFromVideo, video.id, id);
  return { ...facts, durationSeconds, width, height, frameRate, status: 'ready' };
}
