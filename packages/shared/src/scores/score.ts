import type { TimeRange } from '../time/range.ts';
import type { Tone } from '../timeline/tick-sounds.ts';

/** Long enough to take the click out of any cut, and too short to be heard as a fade. */
export const SEAM_SECONDS = 0.005;

/** A stretch of a track or a recording, with its fades, and its place in a score. */
export interface Passage extends TimeRange {
  soundId: string;
  /** Clock time of its start. */
  atSeconds: number;
  /** 0.5 is half speed. */
  rate: number;
  gain: number;
  /** In the sound's own time. A seam is linear; anything longer keeps the power of a crossfade even. */
  fadeInSeconds: number;
  fadeOutSeconds: number;
}

export interface Chapter {
  title: string;
  partId: string;
  speedPercent: number;
  startSeconds: number;
  /** After any countdown and count-in. */
  musicStartSeconds: number;
}

/** Every sound of one file, on the clock and in order. Equal scores give equal files. */
export interface Score {
  seconds: number;
  music: Passage[];
  /** The music is ducked under these. */
  cues: Passage[];
  ticks: { atSeconds: number; tone: Tone; isAccent: boolean }[];
  chapters: Chapter[];
  /** What is used of each song is measured, and brought to one loudness. */
  evensOut: boolean;
}

/** Clock time of its end. */
export function endOf({ atSeconds, startSeconds, endSeconds, rate }: Passage): number {
  return atSeconds + (endSeconds - startSeconds) / rate;
}

/**
 * Adds music at its `atSeconds`, fading in just before as the player does, so that its first beat is at full strength.
 * What follows on in the same song only makes the last passage longer.
 */
export function addMusic(music: Passage[], next: Omit<Passage, 'fadeInSeconds' | 'fadeOutSeconds'>): void {
  const last = music.at(-1);
  const isNear = (a: number, b: number) => Math.abs(a - b) < 1e-6;
  const joins = last !== undefined && isNear(endOf(last), next.atSeconds);
  if (joins && last.soundId === next.soundId && last.rate === next.rate && isNear(last.endSeconds, next.startSeconds)) {
    last.endSeconds = next.endSeconds;
    return;
  }
  // At the very start of a track or a score nothing leads up to it, and the fade has to come after.
  const lead = Math.min(next.startSeconds, next.atSeconds * next.rate) < SEAM_SECONDS ? 0 : SEAM_SECONDS;
  music.push({
    ...next,
    startSeconds: next.startSeconds - lead,
    atSeconds: next.atSeconds - lead / next.rate,
    fadeInSeconds: lead || SEAM_SECONDS / 5,
    fadeOutSeconds: SEAM_SECONDS,
  });
}

/** Where one file stops and the next begins. They may be one recording, so no fade belongs between the last two. */
export function spliceLast(music: Passage[]): void {
  const [before, after] = music.slice(-2);
  if (before && after) [before.fadeOutSeconds, after.fadeInSeconds] = [0, 0];
}
