import { type Config, type Transaction, UnusableMedia } from '@runthrough/server';

/** Originals are what counts, the trash included: everything else can be made again. */
export async function assertWithinQuota(db: Transaction, { limits }: Config, troupeId: string, extraBytes: number) {
  if (!limits.troupeQuotaBytes) return;
  const stored = await db.track.aggregate({
    where: { hasOriginal: true, routine: { troupeId } },
    _sum: { sizeBytes: true },
  });
  const filmed = await db.video.aggregate({ where: { hasOriginal: true, troupeId }, _sum: { sizeBytes: true } });
  if (Number(stored._sum.sizeBytes ?? 0) + Number(filmed._sum.sizeBytes ?? 0) + extraBytes > limits.troupeQuotaBytes) {
    throw new UnusableMedia('over-quota', limits);
  }
}
