// What each control of the corrections asks for. A coach hears the nudged counts, and corrections lie before the nudge.
import {
  CORRECTION_LIMITS,
  type Corrections,
  type CountGrid,
  clamp,
  indexOfNearest,
  pulseAt,
  roundToMillisecond,
} from '@runthrough/shared';

type Changes = Partial<Corrections>;

export type Reach = 'whole-song' | 'from-here';

export function countOneAt(grid: CountGrid, now: Corrections, seconds: number, reach: Reach): Changes {
  const pulse = pulseAt(grid, seconds);
  // At half time, a tap between two counts means the beat that is left out.
  const isOnCount = pulse && (now.pace !== 'half' || Math.abs(pulse.startSeconds - seconds) < pulse.lengthSeconds / 4);
  const one = roundToMillisecond((isOnCount ? pulse.startSeconds : seconds) - now.nudgeSeconds);
  if (reach === 'whole-song') return { countOneSeconds: one, restartsSeconds: [] };
  // A second try at the same place takes back the first.
  const earlier = now.restartsSeconds.filter((restart) => restart < one - 2.5 * (pulse?.lengthSeconds ?? 0));
  return { restartsSeconds: [...earlier, one] };
}

/** The count 1 near the playhead stays where it is. */
export function typedTempo(grid: CountGrid, seconds: number, bpm: number): Changes {
  const ones = grid.beats.filter((_, index) => grid.counts[index] === 1);
  const { min, max } = CORRECTION_LIMITS.bpm;
  const countOneSeconds = ones[indexOfNearest(ones, seconds)] ?? roundToMillisecond(seconds);
  return evenTempo({ bpm: clamp(bpm, min, max), countOneSeconds });
}

export function evenTempo(tempo: Corrections['tempo']): Changes {
  return { tempo, isOff: false, pace: 'normal', countOneSeconds: null, restartsSeconds: [], nudgeSeconds: 0 };
}

/** For counts that fall on the "and". A second time takes it back. */
export function halfACountOver(bpm: number, { nudgeSeconds }: Corrections): Changes {
  const half = 30 / bpm;
  return { nudgeSeconds: roundToMillisecond(nudgeSeconds + (nudgeSeconds > half / 2 ? -half : half)) };
}
