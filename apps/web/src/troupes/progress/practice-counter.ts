import { lengthOf, overlapOf, type TimeRange } from '@runthrough/shared';
import type { PracticeTotals } from '@runthrough/shared/api';

/** Of a part, from near its start to near its end, for a pass to count. */
const PLAYED_THROUGH = 0.9;

/** How far the playhead may stray from the clock, in track time, before it counts as a jump. */
const SLACK_SECONDS = 0.3;

/** Where the music is at one instant. */
export interface Sighting {
  part: TimeRange & { id: string };
  pass: number;
  speedPercent: number;
  /** What is being played without a break: the part with its lead-in, or an A-B loop. */
  range: TimeRange;
  trackSeconds: number;
}

interface Attempt {
  key: string;
  heardSeconds: number;
  slowestPercent: number;
  isCounted: boolean;
}

/** Turns glances at the player into passes, time and best speed. Skipping ahead earns nothing. */
export class PracticeCounter {
  readonly totals = new Map<string, PracticeTotals>();
  #last: (Sighting & { clockSeconds: number }) | null = null;
  #attempt: Attempt | null = null;

  /** Null while no music sounds. */
  note(sighting: Sighting | null, clockSeconds: number): void {
    const last = this.#last;
    this.#last = sighting && { ...sighting, clockSeconds };
    const reach = last ? ((clockSeconds - last.clockSeconds) * last.speedPercent) / 100 : 0;

    if (last && sighting && keyOf(last) === keyOf(sighting)) {
      const advance = sighting.trackSeconds - last.trackSeconds;
      if (advance >= -SLACK_SECONDS && advance <= reach + SLACK_SECONDS) {
        this.#credit(last, last.trackSeconds, sighting.trackSeconds);
        return;
      }
    }
    // The seam fell between two glances, so each side gets its share.
    if (last) this.#credit(last, last.trackSeconds, Math.min(last.range.endSeconds, last.trackSeconds + reach));
    if (!sighting) return;
    const { range, part, trackSeconds } = sighting;
    const isFromTheTop = trackSeconds - Math.max(range.startSeconds, part.startSeconds) <= reach + SLACK_SECONDS;
    if (this.#attempt?.key !== keyOf(sighting) || (isFromTheTop && range.startSeconds <= part.startSeconds)) {
      this.#attempt = {
        key: keyOf(sighting),
        heardSeconds: 0,
        slowestPercent: sighting.speedPercent,
        isCounted: false,
      };
    }
    if (trackSeconds - range.startSeconds <= reach + SLACK_SECONDS)
      this.#credit(sighting, range.startSeconds, trackSeconds);
  }

  #credit({ part, speedPercent }: Sighting, startSeconds: number, endSeconds: number): void {
    const attempt = this.#attempt;
    if (!attempt || endSeconds <= startSeconds) return;
    const totals = { passes: 0, seconds: 0, bestSpeedPercent: null, ...this.totals.get(part.id) };
    totals.seconds += ((endSeconds - startSeconds) * 100) / speedPercent;
    attempt.heardSeconds += Math.max(0, lengthOf(overlapOf(part, { startSeconds, endSeconds })));
    attempt.slowestPercent = Math.min(attempt.slowestPercent, speedPercent);

    const enough = PLAYED_THROUGH * lengthOf(part);
    if (!attempt.isCounted && attempt.heardSeconds >= enough && endSeconds - part.startSeconds >= enough) {
      attempt.isCounted = true;
      totals.passes++;
      totals.bestSpeedPercent = Math.max(totals.bestSpeedPercent ?? 0, attempt.slowestPercent);
    }
    this.totals.set(part.id, totals);
  }
}

function keyOf({ part, pass }: Sighting): string {
  return `${part.id}/${pass}`;
}
