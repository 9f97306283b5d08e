import { type Config, type Transaction, UnusableMedia } from '@runthrough/server';

/** Originals are what counts, the trash included: everything else can be made again. */
export async function assertWithinQuota(db: Transaction, { limits }: Config, troupeId: string, extraBytes: number) {
  if (!limits.troupeQuotaBytes) return;
  const sum = { _sum: { sizeBytes: true } } as const;
  const stored = [
    await db.track.aggregate({ ...sum, where: { hasOriginal: true, routine: { troupeId } } }),
    await db.video.aggregate({ ...sum, where: { hasOriginal: true, troupeId } }),
    await db.recording.aggregate({ ...sum, where: { troupeId } }),
  ];
  if (stored.reduce((bytes, { _sum }) => bytes + Number(_sum.sizeBytes ?? 0), extraBytes) > limits.troupeQuotaBytes) {
    throw new UnusableMedia('over-quota', limits);
  }
}
