import { errorCode, fileKeys, type PartRow, type Services } from '@runthrough/server';

/** Gives a copied part the clip of the part that it was made from, so that it plays at once. False if there is none. */
export async function reuseClip({ db, files }: Services, copy: PartRow, source: PartRow | undefined): Promise<boolean> {
  const isSameMusic = source?.startSeconds === copy.startSeconds && source.endSeconds === copy.endSeconds;
  if (!isSameMusic || source.status !== 'ready') return false;
  try {
    await files.copy(
      fileKeys.partClip(source.id, source.audioRevision),
      fileKeys.partClip(copy.id, copy.audioRevision),
    );
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return false;
    throw error;
  }
  const { audioStartSeconds, audioEndSeconds } = source;
  const where = { id: copy.id, audioRevision: copy.audioRevision };
  await db.part.updateMany({ where, data: { status: 'ready', audioStartSeconds, audioEndSeconds } });
  return true;
}
