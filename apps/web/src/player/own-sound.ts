import type { Video } from '@runthrough/shared/api';
import { Store } from '../store.ts';

/** The video that is heard in place of the song, in the parts that it serves. */
export const ownSound = new Store<Video | null>(null);
