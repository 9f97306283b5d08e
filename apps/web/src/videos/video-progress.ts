import type { VideoProgress } from '@runthrough/shared/api';
import { Store } from '../store.ts';

/** The latest word from the worker on each video, by id. */
export const videoProgress = new Store<Record<string, VideoProgress>>({});

export function noteVideoProgress(progress: VideoProgress): void {
  videoProgress.set({ ...videoProgress.state, [progress.videoId]: progress });
}
