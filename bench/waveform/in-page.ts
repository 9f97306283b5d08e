// Runs in the browser.
import { CENTROIDS_PER_SECOND, DEFAULT_LOOKS, Peaks, Series } from '@runthrough/shared';
import { Easel } from '../../apps/web/src/waveform/easel.ts';

const SECONDS = 3600;
const POINTS_PER_SECOND = 48_000 / 256;
const PART_COUNT = 500;
const FRAMES = 20;

const wobble = (length, rate, lowest, highest, phase) =>
  Uint8Array.from({ length }, (_, index) => {
    const swing = [0.013, 0.21, 1.9, 13].reduce((sum, speed) => sum + Math.sin((speed * index) / rate + phase), 0);
    return lowest + ((swing + 4) / 8) * (highest - lowest);
  });

const scene = {
  peaks: new Peaks(
    [0, 1].map((channel) => wobble(SECONDS * POINTS_PER_SECOND, POINTS_PER_SECOND, 10, 127, channel)),
    POINTS_PER_SECOND,
  ),
  centroids: new Series(
    wobble(SECONDS * CENTROIDS_PER_SECOND, CENTROIDS_PER_SECOND, 100, 210, 2),
    CENTROIDS_PER_SECOND,
  ),
  tints: Array.from({ length: PART_COUNT }, (_, index) => ({
    startSeconds: (index * SECONDS) / PART_COUNT,
    endSeconds: ((index + 1) * SECONDS) / PART_COUNT,
    color: ['coral', 'teal', 'indigo'][index % 3],
  })),
  sound: { level: () => 0.8, bands: (count) => [0, 1].map(() => Array.from({ length: count }, Math.random)) },
};

/** Milliseconds for each of some frames of a moving view: to lay it out and draw it, and with its pixels made too. */
export async function timeFrames({ look, width, height, ratio, viewSeconds }) {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  const pen = canvas.getContext('2d', { willReadFrequently: true });
  const times = [];
  for (let frame = -3; frame < FRAMES; frame++) {
    await new Promise((resolve) => setTimeout(resolve));
    const startSeconds = (SECONDS - viewSeconds) / 2 + (frame * viewSeconds) / 500;
    const view = { startSeconds, endSeconds: startSeconds + viewSeconds };
    const startMs = performance.now();
    const easel = new Easel(canvas, { width, height, barWidth: 3 }, { ...DEFAULT_LOOKS.player, ...look }, ratio);
    easel.draw({ ...scene, view, isMoving: true, playedSeconds: startSeconds + viewSeconds / 2 });
    const drawnMs = performance.now() - startMs;
    pen.getImageData(0, 0, 1, 1);
    if (frame >= 0) times.push({ drawnMs, rasteredMs: performance.now() - startMs });
  }
  canvas.remove();
  return times;
}
