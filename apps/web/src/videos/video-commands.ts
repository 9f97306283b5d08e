import { clamp, roundToMillisecond } from '@runthrough/shared';
import type { Part, Video } from '@runthrough/shared/api';
import { player } from '../player/app-player.ts';
import { jumpTo, seekTo } from '../player/commands.ts';
import { playerView } from '../player/player-view.ts';
import { rehearsal } from '../player/rehearsal.ts';
import { playheadSeconds } from '../player/use-playhead.ts';
import { Store } from '../store.ts';
import { showError } from '../ui/toasts.tsx';
import { lineUp } from './video-actions.ts';
import { isPlacedIn, type Shown, viewing } from './viewing.ts';

const frameRateOf = ({ frameRate }: Video) => frameRate ?? 30;

/** Aims at the middle of the frame, since its very edge may show either neighbour. */
export function stepFrame({ video, isFollowing }: Shown, direction: 1 | -1): void {
  const { element } = viewing;
  if (!element) return;
  const offsetSeconds = video.offsetSeconds ?? 0;
  if (isFollowing) player.pause();
  else element.pause();
  const seconds = isFollowing ? playheadSeconds() - offsetSeconds : element.currentTime;
  const stepped = (Math.floor(seconds * frameRateOf(video) + 1e-3) + direction + 0.5) / frameRateOf(video);
  if (isFollowing) seekTo(offsetSeconds + stepped);
  else element.currentTime = clamp(stepped, 0, element.duration);
}

/** A later picture is one that begins later in the song. */
export function nudgeByFrame(video: Video, part: Part, direction: 1 | -1): void {
  const offsetSeconds = roundToMillisecond((video.offsetSeconds ?? 0) + direction / frameRateOf(video));
  lineUp(video, { trackId: part.trackId, offsetSeconds }).catch(showError);
}

/** The frame that is shown belongs to the moment that the playhead is at. */
export function joinAtPlayhead(video: Video, part: Part): void {
  const offsetSeconds = roundToMillisecond(playheadSeconds() - (viewing.element?.currentTime ?? 0));
  lineUp(video, { trackId: part.trackId, offsetSeconds }).catch(showError);
  viewing.change({ aloneId: null });
}

/** A moment that a video which plays by itself is to go to, once it is on the page. */
export const wantedMoment = new Store<{ videoId: string; seconds: number } | null>(null);

/** Stops on a moment of a video, with the music if the part has that moment. */
export function showMoment(part: Part, video: Video, seconds: number): void {
  const trackSeconds = (video.offsetSeconds ?? 0) + seconds;
  rehearsal.cue(part.routineId, part.id);
  player.pause();
  viewing.show(video);
  if (isPlacedIn(video, part) && trackSeconds >= part.startSeconds && trackSeconds < part.endSeconds)
    jumpTo(trackSeconds);
  else {
    viewing.change({ aloneId: video.id });
    wantedMoment.set({ videoId: video.id, seconds });
  }
  playerView.show('full');
}
