import { PLAIN_LOOP, type TimeRange } from '@runthrough/shared';
import type { Track } from '@runthrough/shared/api';
import type { PlayableDrill } from '../audio/playable-drill.ts';
import { knownGrid } from '../counts/grid-query.ts';
import { player } from '../player/app-player.ts';
import { sectionOfTrack } from '../player/sections.ts';
import { playheadSeconds } from '../player/use-playhead.ts';
import { Store } from '../store.ts';

/** The things that the clipper plays. Each is an owner of the player, and the id of its one section. */
const SONG = 'clipper-song';
export const PREVIEW = 'clipper-preview';
export const SUGGESTION = 'clipper-suggestion';

export const hasClick = new Store(false);

function drillOf(id: string, range: TimeRange, track: Track): PlayableDrill {
  const grid = hasClick.state ? knownGrid(track) : undefined;
  return { ...PLAIN_LOOP, hasClick: hasClick.state, sections: [sectionOfTrack(id, range, track, grid)] };
}

function songDrill(track: Track): PlayableDrill {
  const whole = { startSeconds: 0, endSeconds: track.durationSeconds ?? 0 };
  return { ...drillOf(SONG, whole, track), passes: 1 };
}

/** It loops, since the seam is what tells whether a cut is good. */
function previewDrill(track: Track, selection: TimeRange): PlayableDrill {
  return drillOf(PREVIEW, selection, track);
}

export function cueSong(track: Track, seconds: number): void {
  player.load(SONG, songDrill(track), { pass: 0, phase: 'music', place: { sectionId: SONG, seconds } });
}

export function toggleSong(track: Track): void {
  if (player.state.status !== 'paused') {
    player.pause();
    return;
  }
  if (player.state.owner !== SONG) cueSong(track, playheadSeconds());
  player.play();
}

export function togglePreview(track: Track, selection: TimeRange): void {
  if (player.state.owner === PREVIEW && player.state.status !== 'paused') {
    player.pause();
    return;
  }
  player.load(PREVIEW, previewDrill(track, selection));
  player.play();
}

/** Unlike a preview, it does not follow the selection. */
export function playSuggestion(track: Track, range: TimeRange): void {
  player.load(SUGGESTION, drillOf(SUGGESTION, range, track));
  player.play();
}

/** Within a preview that is playing, it stays a preview, so the end can be heard without waiting for it. */
export function seekTo(track: Track, selection: TimeRange, seconds: number): void {
  const { owner, status } = player.state;
  const isInSelection = seconds >= selection.startSeconds && seconds < selection.endSeconds;
  if (owner === PREVIEW && status !== 'paused' && isInSelection) {
    player.seek({ pass: 0, phase: 'music', place: { sectionId: PREVIEW, seconds } });
    return;
  }
  cueSong(track, seconds);
  if (status !== 'paused') player.play();
}

/** Follows the song becoming playable, and the selection moving under a preview. */
export function followChanges(track: Track, selection: TimeRange): void {
  const { owner, status } = player.state;
  if (owner === SONG) player.update(songDrill(track));
  if (owner !== PREVIEW) return;
  if (status === 'paused') cueSong(track, playheadSeconds());
  else player.update(previewDrill(track, selection));
}

export function stopAudition(): void {
  if ([SONG, PREVIEW, SUGGESTION].includes(player.state.owner ?? '')) player.unload();
}
