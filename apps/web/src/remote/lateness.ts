/** A roll call comes every 10 s, so this many reach back past any stall that the stream has survived. */
const REMEMBERED = 6;

/** Tells how much later than usual a message has arrived. The two clocks need not agree. */
export class Lateness {
  #usualOffsetsMs: number[] = [];

  /** For messages that come all the time. */
  learnFrom(sentAtMs: number, nowMs = Date.now()): void {
    this.#usualOffsetsMs = [nowMs - sentAtMs, ...this.#usualOffsetsMs].slice(0, REMEMBERED);
  }

  msOf(sentAtMs: number, nowMs = Date.now()): number {
    return nowMs - sentAtMs - Math.min(nowMs - sentAtMs, ...this.#usualOffsetsMs);
  }
}
