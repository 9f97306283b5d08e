// Which colour each column has.
import { type Column, centroidByteOf, clamp, lengthOf, type WaveformLook } from '@runthrough/shared';
import { cssColorOf } from '../ui/part-color.ts';
import { fractionAt, secondsAt } from './geometry.ts';
import type { Scene } from './scene.ts';

export interface Ink {
  /** Any CSS colour, design tokens included. */
  color: string;
  isPale: boolean;
}

export const GREY: Ink = { color: 'var(--wave)', isPale: false };

/** Nearly all music has its centroid between these. */
const [BASS, TREBLE] = [centroidByteOf(400), centroidByteOf(6400)];

/** Over less than a beat, every drum would have a colour of its own. */
const LEAST_TINT_SECONDS = 0.5;

/** From red through green to violet. They are few, so that columns can be drawn in batches. */
const SPECTRAL_COLORS = Array.from({ length: 16 }, (_, step) => {
  const hue = 20 + 18 * step;
  return `light-dark(oklch(0.6 0.16 ${hue}), oklch(0.78 0.14 ${hue}))`;
});

/** `areBands` is for a spectrum, where the columns themselves run from bass to treble. */
export function inksOf(columns: Column[], scene: Scene, look: WaveformLook, areBands: boolean): Ink[] {
  const { view, centroids, playedSeconds } = scene;
  const playedUpTo = playedSeconds === undefined || look.movement === 'level' ? 2 : fractionAt(view, playedSeconds);
  const halfSeconds = Math.max(LEAST_TINT_SECONDS, lengthOf(view) / columns.length) / 2;

  function spectralColorAt(at: number): string | undefined {
    const seconds = secondsAt(view, at);
    const centroid = centroids?.meanBetween(seconds - halfSeconds, seconds + halfSeconds);
    const brightness = areBands ? at : centroid === undefined ? undefined : (centroid - BASS) / (TREBLE - BASS);
    if (brightness === undefined) return undefined;
    return SPECTRAL_COLORS[Math.round(clamp(brightness, 0, 1) * (SPECTRAL_COLORS.length - 1))];
  }

  const tints = tintOfEach(columns, scene);
  return columns.map(({ at }, index) => {
    const { playedColor, unplayedColor } = look;
    const tint = tints[index];
    const isPlayed = tint !== undefined && at <= playedUpTo;
    if (!isPlayed && unplayedColor !== 'faded')
      return unplayedColor === 'grey' ? GREY : { color: cssColorOf(unplayedColor), isPale: true };
    const color =
      playedColor === 'part'
        ? tint
        : playedColor === 'spectral'
          ? (spectralColorAt(at) ?? tint)
          : cssColorOf(playedColor);
    return color ? { color, isPale: !isPlayed } : GREY;
  });
}

/** Columns are evenly spaced, so this takes no longer for hundreds of parts than for a few. */
function tintOfEach(columns: Column[], { view, tints }: Scene): (string | undefined)[] {
  const firstAt = columns[0]?.at ?? 0;
  const step = (columns[1]?.at ?? firstAt + 1) - firstAt;
  const indexAt = (seconds: number) => Math.max(0, Math.ceil((fractionAt(view, seconds) - firstAt) / step));
  const colors = Array<string | undefined>(columns.length).fill(undefined);
  for (const { color, startSeconds, endSeconds } of tints)
    colors.fill(color, indexAt(startSeconds), indexAt(endSeconds));
  return colors;
}
