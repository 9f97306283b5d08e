// A made-up tune, to show a look without fetching or playing anything.
import { centroidByteOf, FULL_SCALE_HEIGHT, Peaks, Series } from '@runthrough/shared';
import type { LiveSound, Scene } from '../scene.ts';

const SECONDS = 12;
const POINTS_PER_SECOND = 50;

export const PREVIEW_VIEW = { startSeconds: 0, endSeconds: SECONDS };

const pulseAt = (seconds: number) => Math.exp(-7 * (seconds % 0.5));

function levelAt(seconds: number, channel: number): number {
  const swell = 0.62 + 0.24 * Math.sin(seconds * 0.9 - 1.5 + 1.3 * channel) + 0.12 * Math.sin(seconds * 3.7 + channel);
  return 0.75 * swell * (0.55 + 0.45 * pulseAt(seconds));
}

const along = (valueAt: (seconds: number) => number) =>
  Array.from({ length: SECONDS * POINTS_PER_SECOND }, (_, index) => Math.round(valueAt(index / POINTS_PER_SECOND)));

export const PREVIEW_PEAKS = new Peaks(
  [0, 1].map((channel) => along((seconds) => FULL_SCALE_HEIGHT * levelAt(seconds, channel))),
  POINTS_PER_SECOND,
);

const centroids = new Series(
  along((seconds) => centroidByteOf(1600 * 2 ** (1.6 * Math.sin(seconds * 0.55 - 1.5) + 0.5 * Math.sin(seconds * 4)))),
  POINTS_PER_SECOND,
);

export function previewAt(clockSeconds: number): Partial<Scene> {
  const seconds = clockSeconds % SECONDS;
  const bandAt = (at: number, channel: number) =>
    (0.85 - 0.5 * at) * (0.55 + 0.25 * Math.sin(at * 17 + seconds * 5 + channel) + 0.3 * pulseAt(seconds + at / 4));
  const sound: LiveSound = {
    level: () => 0.45 + 0.55 * pulseAt(seconds),
    bands: (count) =>
      [0, 1].map((channel) => Array.from({ length: count }, (_, band) => bandAt(band / count, channel))),
  };
  return { playedSeconds: seconds, centroids, sound };
}
