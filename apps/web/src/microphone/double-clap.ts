// A double clap is two sharp, bright, like sounds close together, with nothing else as loud before, between or after.
// Drums and consonants are sharp too, but they come among other sounds.

const HOP_SECONDS = 0.005;
const hopsIn = (seconds: number) => Math.round(seconds / HOP_SECONDS);

/** A clap has most of its sound above this, and a stamp or a vowel below. */
const HIGH_PASS_HERTZ = 700;
const LEAST_BRIGHTNESS_DECIBELS = -7;

const QUIETEST_CLAP_DBFS = -50;
const GAP_HOPS = { least: hopsIn(0.14), most: hopsIn(0.7) };
const MOST_DIFFERENCE_DECIBELS = 9;

/** A clap rises this much within 20 ms, and has fallen a little 60 ms later even in a hall. */
const [RISE_HOPS, LEAST_RISE_DECIBELS] = [hopsIn(0.02), 12];
const [FALL_HOPS, LEAST_FALL_DECIBELS] = [hopsIn(0.06), 7];

/** The quiet after is longer than the longest gap, so that the first two beats of a rhythm do not count. */
const [BEFORE_HOPS, AFTER_HOPS] = [hopsIn(1), hopsIn(0.75)];
const QUIET_BY_DECIBELS = 14;
const RINGING_HOPS = hopsIn(0.2);

const KEPT_HOPS = BEFORE_HOPS + GAP_HOPS.most + AFTER_HOPS + 2 * RISE_HOPS;

interface Hop {
  highDbfs: number;
  wholeDbfs: number;
}

/** Hears samples in blocks of any size. It keeps no clock of its own. */
export class DoubleClap {
  readonly #hopSamples: number;
  readonly #smoothing: number;
  #hops: Hop[] = [];
  #low = 0;
  #sums = { high: 0, whole: 0, count: 0 };

  constructor(sampleRate: number) {
    this.#hopSamples = Math.round(HOP_SECONDS * sampleRate);
    this.#smoothing = 1 - Math.exp((-2 * Math.PI * HIGH_PASS_HERTZ) / sampleRate);
  }

  /** True when a double clap has ended, and the quiet after it has proved it. */
  hear(samples: Float32Array): boolean {
    let isHeard = false;
    for (const sample of samples) {
      this.#low += this.#smoothing * (sample - this.#low);
      this.#sums.high += (sample - this.#low) ** 2;
      this.#sums.whole += sample ** 2;
      if (++this.#sums.count === this.#hopSamples) isHeard = this.#endHop() || isHeard;
    }
    return isHeard;
  }

  /** For after a sound of our own, of which nothing may count. */
  forget(): void {
    this.#hops = [];
  }

  #endHop(): boolean {
    const { high, whole, count } = this.#sums;
    const dbfsOf = (energy: number) => 10 * Math.log10(energy / count + 1e-12);
    this.#sums = { high: 0, whole: 0, count: 0 };
    this.#hops.push({ highDbfs: dbfsOf(high), wholeDbfs: dbfsOf(whole) });
    if (this.#hops.length > KEPT_HOPS) this.#hops.shift();
    if (!endsInDoubleClap(this.#hops)) return false;
    this.forget();
    return true;
  }
}

function endsInDoubleClap(hops: Hop[]): boolean {
  const second = hops.length - 1 - AFTER_HOPS;
  if (!isClap(hops, second)) return false;
  for (let first = second - GAP_HOPS.least; first >= Math.max(BEFORE_HOPS, second - GAP_HOPS.most); first--) {
    if (isClap(hops, first) && standAlone(hops, first, second)) return true;
  }
  return false;
}

function isClap(hops: Hop[], at: number): boolean {
  const hop = hops[at];
  if (!hop || hop.highDbfs < QUIETEST_CLAP_DBFS) return false;
  return (
    hop.highDbfs - hop.wholeDbfs >= LEAST_BRIGHTNESS_DECIBELS &&
    hop.highDbfs >= loudest(hops, at - RISE_HOPS, at + FALL_HOPS) &&
    hop.highDbfs - loudest(hops, at - 3 * RISE_HOPS, at - RISE_HOPS) >= LEAST_RISE_DECIBELS &&
    hop.highDbfs - loudest(hops, at + FALL_HOPS, at + FALL_HOPS + RISE_HOPS) >= LEAST_FALL_DECIBELS
  );
}

function standAlone(hops: Hop[], first: number, second: number): boolean {
  const levels = [first, second].map((at) => hops[at]?.highDbfs ?? 0);
  const around = Math.max(
    loudest(hops, first - BEFORE_HOPS, first - RISE_HOPS),
    loudest(hops, first + RINGING_HOPS, second - RISE_HOPS),
    loudest(hops, second + RINGING_HOPS, hops.length),
  );
  const softer = Math.min(...levels);
  return Math.max(...levels) - softer <= MOST_DIFFERENCE_DECIBELS && softer - around >= QUIET_BY_DECIBELS;
}

function loudest(hops: Hop[], first: number, end: number): number {
  let dbfs = Number.NEGATIVE_INFINITY;
  for (let at = Math.max(0, first); at < end; at++) dbfs = Math.max(dbfs, hops[at]?.highDbfs ?? dbfs);
  return dbfs;
}
