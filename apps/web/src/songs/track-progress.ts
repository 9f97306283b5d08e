import type { TrackProgress } from '@runthrough/shared/api';
import { Store } from '../store.ts';

/** The latest word from the worker on each track, by id. */
export const trackProgress = new Store<Record<string, TrackProgress>>({});

export function noteTrackProgress(progress: TrackProgress): void {
  trackProgress.set({ ...trackProgress.state, [progress.trackId]: progress });
}
