import {
  ABANDONED_DRAFTS_MS,
  DRAFT_FOLDER,
  endLapsedClaims,
  fileKeys,
  orderMissingFiles,
  removeLeftovers,
  type Services,
} from '@runthrough/server';
import { queueUnfinished } from './unfinished.ts';
import { resumeIfThereIsRoom } from './waiting-for-room.ts';

/** Takes up what crashed processes have left: their work, their drafts, and files that never got a row. */
export async function recover(services: Services, now = new Date()): Promise<void> {
  const { files } = services;
  // This comes first, since it needs no database, and may be what frees a full disk.
  for (const { name, modifiedAt } of await files.list(DRAFT_FOLDER)) {
    const isAbandoned = name !== files.drafts.name && now.getTime() - modifiedAt.getTime() > ABANDONED_DRAFTS_MS;
    if (isAbandoned) await files.remove(`${DRAFT_FOLDER}/${name}`);
  }
  if (await files.has(fileKeys.justRestored)) {
    await orderMissingFiles(services);
    await files.remove(fileKeys.justRestored);
  }
  await resumeIfThereIsRoom(services);
  await queueUnfinished(services);
  await endLapsedClaims(services);
  await removeLeftovers(services);
}
