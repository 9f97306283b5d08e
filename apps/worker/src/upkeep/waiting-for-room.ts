import { isDiskFull, LOW_DISK_BYTES, type Services } from '@runthrough/server';
import { MEGABYTE } from '@runthrough/shared';

const MESSAGE = 'The server has run out of disk space. This is tried again once there is room.';

export class WaitingForRoom extends Error {
  override readonly message = MESSAGE;
}

/** Work that filled the disk all by itself would only do so again. So it waits only if the disk is still full without it. */
export async function orWaitingForRoom({ files }: Services, error: unknown): Promise<unknown> {
  const freeBytes = await files.freeBytes();
  // On a disk with no room at all, programs fail in words of their own.
  return freeBytes < (isDiskFull(error) ? LOW_DISK_BYTES : MEGABYTE) ? new WaitingForRoom() : error;
}

export async function resumeIfThereIsRoom({ db, files }: Services): Promise<void> {
  if ((await files.freeBytes()) < LOW_DISK_BYTES) return;
  const query = {
    where: { status: 'failed', errorMessage: MESSAGE },
    data: { status: 'processing', errorMessage: null },
  } as const;
  await db.track.updateMany(query);
  await db.part.updateMany(query);
  await db.video.updateMany(query);
  await db.recording.updateMany(query);
}
