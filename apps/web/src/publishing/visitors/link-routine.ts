import type { PersonalPlayer, Routine, SharedRoutine } from '@runthrough/shared/api';
import { api } from '../../api/request.ts';
import { readStored, writeStored } from '../../device/device-storage.ts';
import { routineIdOfLink } from './link-id.ts';

const NOTHING_KEPT: PersonalPlayer = { settings: {}, loops: [], lastPartId: null };

const storageKey = (routineId: string) => `runthrough.player/${routineId}`;

/** With no account to keep them in, a visitor's settings and loops stay on the device. */
export function keepVisitorPlayer({ id, player }: Routine): void {
  writeStored(storageKey(id), player);
}

const mirrorKey = (videoId: string) => `runthrough.mirrored/${videoId}`;

export function keepVisitorMirror(videoId: string, isMirrored: boolean): void {
  writeStored(mirrorKey(videoId), isMirrored || null);
}

/** What a link publishes, in the shape of a routine that has nothing else in it. */
export async function readLinkRoutine(token: string): Promise<Routine> {
  const { title, subtitle, tracks, parts, videos, moveTypes } = await api.get<SharedRoutine>(
    `/shared/${encodeURIComponent(token)}`,
  );
  const id = routineIdOfLink(token);
  return {
    ...{ id, title, subtitle, troupeId: '', folderId: null, isDraft: false, updatedAt: '', canEdit: false },
    ...{ assignments: [], recordings: [], commentCounts: {}, progress: [], privateNotes: {} },
    tracks: tracks.map((track) => ({
      ...track,
      routineId: id,
      title,
      fileName: '',
      sizeBytes: 0,
      canRetry: false,
      audioUrl: null,
    })),
    parts: parts.map((part) => ({ ...part, routineId: id })),
    videos: videos.map((video) => ({
      ...video,
      ...{ routineId: id, dancer: null, fileName: '', sizeBytes: 0, error: null, canRetry: false, canEdit: false },
      kind: 'reference',
      status: 'ready',
      heardOffsetSeconds: null,
      commentCount: 0,
      isMirrored: readStored(mirrorKey(video.id)) === true,
    })),
    moveTypes: moveTypes.map((type) => ({ ...type, troupeId: '' })),
    player: { ...NOTHING_KEPT, ...(readStored(storageKey(id)) as Partial<PersonalPlayer> | null) },
  };
}
