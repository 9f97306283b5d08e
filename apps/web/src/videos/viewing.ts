import { rangeOfVideo } from '@runthrough/shared';
import type { Part, Routine, Video } from '@runthrough/shared/api';
import { player } from '../player/app-player.ts';
import { playerView } from '../player/player-view.ts';
import { rehearsal } from '../player/rehearsal.ts';
import { Store } from '../store.ts';

interface ViewingState {
  isOpen: boolean;
  isExpanded: boolean;
  /** A part that this one does not serve shows its own first. */
  chosenId: string | null;
  comparedId: string | null;
  isOverlaid: boolean;
  hasOwnSound: boolean;
  /** The video that has been cut loose from the music, though it has a place in it. */
  aloneId: string | null;
  liningUpId: string | null;
}

/** How video is being watched in the player. It holds from one part to the next. */
class Viewing extends Store<ViewingState> {
  /** Of the video that is shown, and not of the one that it is compared with. */
  element: HTMLVideoElement | null = null;

  change(changes: Partial<ViewingState>): void {
    this.set({ ...this.state, ...changes });
  }

  show({ id }: Video): void {
    const comparedId = this.state.comparedId === id ? null : this.state.comparedId;
    this.change({ isOpen: true, chosenId: id, comparedId, aloneId: null, liningUpId: null });
  }
}

export const viewing = new Viewing({
  ...{ isOpen: false, isExpanded: true, chosenId: null, comparedId: null },
  ...{ isOverlaid: false, hasOwnSound: false, aloneId: null, liningUpId: null },
});

export type PlayableVideo = Video & { url: string };

export function playableVideosOf({ videos }: Pick<Routine, 'videos'>, part: Part): PlayableVideo[] {
  return videos.filter((video): video is PlayableVideo => video.url !== null && video.partIds.includes(part.id));
}

export const isPlacedIn = (video: Video, part: Part) => rangeOfVideo(video, part.trackId) !== null;

export interface Shown {
  video: PlayableVideo;
  /** Whether it follows the music. Only then can another be compared with it. */
  isFollowing: boolean;
  isLiningUp: boolean;
  compared: PlayableVideo | undefined;
}

export function shownIn(routine: Routine, part: Part, state: ViewingState): Shown | undefined {
  const videos = state.isOpen ? playableVideosOf(routine, part) : [];
  const video = videos.find(({ id }) => id === state.chosenId) ?? videos[0];
  if (!video) return undefined;
  const isFollowing = isPlacedIn(video, part) && state.aloneId !== video.id;
  const compared = videos.find(
    (other) => isFollowing && other !== video && other.id === state.comparedId && isPlacedIn(other, part),
  );
  return { video, isFollowing, isLiningUp: state.liningUpId === video.id, compared };
}

/** Opens the player on a part with one of its videos. The music only starts if the video follows it. Call it from a tap. */
export function watch(part: Part, video: Video): void {
  viewing.show(video);
  rehearsal.cue(part.routineId, part.id);
  if (isPlacedIn(video, part)) player.play();
  else player.pause();
  playerView.show('full');
}
