import { Peaks } from '@runthrough/shared';
import type { Scene } from '../../waveform/scene.ts';
import { HEIGHTS_PER_SECOND, heightsOf } from './take.ts';

const SHOWN_SECONDS = 6;

/** Heights are dropped in whole views, so that the columns stay where they are in the sound. */
const DROPPED_HEIGHTS = SHOWN_SECONDS * HEIGHTS_PER_SECOND;

/** The last few seconds that a microphone has heard, as a waveform that runs off to the left. */
export class Scroll {
  readonly #heights: number[][] = [[], []];
  #kept: { startSeconds: number; endSeconds: number }[] = [];

  /** What `isKept` is drawn in colour. */
  add(frame: Float32Array[], isKept: boolean): void {
    const [left = 0, right = left] = heightsOf(frame);
    const startSeconds = this.#seconds;
    this.#heights[0]?.push(left);
    this.#heights[1]?.push(right);
    const last = this.#kept.at(-1);
    if (isKept && last && startSeconds - last.endSeconds < 0.5 / HEIGHTS_PER_SECOND) last.endSeconds = this.#seconds;
    else if (isKept) this.#kept.push({ startSeconds, endSeconds: this.#seconds });
    if (this.#seconds > 2 * SHOWN_SECONDS) this.#dropOldest();
  }

  scene(): Partial<Scene> {
    return {
      peaks: new Peaks(this.#heights, HEIGHTS_PER_SECOND),
      view: { startSeconds: this.#seconds - SHOWN_SECONDS, endSeconds: this.#seconds },
      tints: this.#kept.map((range) => ({ ...range, color: 'var(--part)' })),
      isMoving: true,
    };
  }

  get #seconds(): number {
    return (this.#heights[0]?.length ?? 0) / HEIGHTS_PER_SECOND;
  }

  #dropOldest(): void {
    for (const heights of this.#heights) heights.splice(0, DROPPED_HEIGHTS);
    this.#kept = this.#kept
      .map((range) => ({
        startSeconds: range.startSeconds - SHOWN_SECONDS,
        endSeconds: range.endSeconds - SHOWN_SECONDS,
      }))
      .filter(({ endSeconds }) => endSeconds > 0);
  }
}
