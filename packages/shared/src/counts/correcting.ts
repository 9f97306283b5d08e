// What a coach's taps ask for. They hear the counts as moved, and a count 1 is stored as it lay before that.
import { clamp } from '../time/clamp.ts';
import { roundToMillisecond } from '../time/range.ts';
import { CORRECTION_LIMITS, type Corrections, NO_CORRECTIONS } from './corrections.ts';
import { type CountGrid, pulseAt } from './grid.ts';
import { indexOfRunAt, runsOf } from './runs.ts';
import { indexOfNearest } from './sorted-times.ts';

type Changes = Partial<Corrections>;

export type Reach = 'whole-song' | 'from-here';

export function countOneAt(grid: CountGrid, now: Corrections, seconds: number, reach: Reach): Changes {
  const { startSeconds = seconds, lengthSeconds = 0 } = pulseAt(grid, seconds) ?? {};
  // At half time, a tap between two counts means the beat that is left out.
  const isBetween = now.pace === 'half' && Math.abs(startSeconds - seconds) > lengthSeconds / 4;
  const one = roundToMillisecond(
    (isBetween ? seconds : startSeconds) - now.nudgeSeconds - (now.isOffBeat ? lengthSeconds / 2 : 0),
  );

  const runs = runsOf(grid.beats);
  const isElsewhere = (other: number) => indexOfRunAt(runs, other) !== indexOfRunAt(runs, seconds);
  if (reach === 'whole-song') {
    return {
      onesSeconds: [...now.onesSeconds.filter(isElsewhere), one],
      restartsSeconds: now.restartsSeconds.filter(isElsewhere),
    };
  }
  // A second try at the same place takes back the first.
  const stays = (restart: number) => isElsewhere(restart) || restart < one - 2.5 * lengthSeconds;
  return { restartsSeconds: [...now.restartsSeconds.filter(stays), one] };
}

/** The count 1 near the playhead stays where it is. */
export function typedTempo(grid: CountGrid, seconds: number, bpm: number): Changes {
  const ones = grid.beats.filter((_, index) => grid.counts[index] === 1);
  const { min, max } = CORRECTION_LIMITS.bpm;
  const countOneSeconds = ones[indexOfNearest(ones, seconds)] ?? roundToMillisecond(seconds);
  return evenTempo({ bpm: clamp(bpm, min, max), countOneSeconds });
}

/** All else but the length of a phrase was said of other beats. */
export function evenTempo(tempo: Corrections['tempo']): Changes {
  const { countsPerPhrase, ...undone } = NO_CORRECTIONS;
  return { ...undone, tempo };
}
