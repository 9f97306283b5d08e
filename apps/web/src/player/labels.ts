import { passCount } from '@runthrough/shared';
import type { PlayerSettings } from '@runthrough/shared/api';
import { secondsToWait } from '../audio/playable-drill.ts';
import type { PlayerState } from '../audio/player.ts';
import { plural } from '../ui/plural.ts';

export function passLabel({ drill, moment }: PlayerState): string {
  return passLabelOf((moment?.cursor.pass ?? 0) + 1, drill && passCount(drill));
}

export function passLabelOf(number: number, count: number | null): string {
  return count ? `Pass ${Math.min(number, count)} of ${count}` : `Pass ${number}`;
}

/** The countdown or rest that is running, if one is. */
export function waitOf({ status, moment }: PlayerState): { title: string; seconds: number } | null {
  const seconds = status === 'playing' && moment ? secondsToWait(moment) : null;
  return seconds === null ? null : { title: moment?.cursor.phase === 'rest' ? 'Rest' : 'Get ready', seconds };
}

export function waitLabel(state: PlayerState): string | null {
  const wait = waitOf(state);
  return wait && `${wait.title} ${wait.seconds}`;
}

/** The first of the timings that is in use. */
export function timingLabel(
  { countdownSeconds, restSeconds, leadInSeconds, runOutSeconds, countInCounts, leadInCounts }: PlayerSettings,
  hasCounts: boolean,
): [string, string] {
  if (hasCounts && countInCounts > 0) return ['Count-in', `${countInCounts}`];
  if (hasCounts && leadInCounts > 0) return ['Lead-in', plural(leadInCounts, 'count')];
  const timings = {
    Countdown: countdownSeconds,
    Rest: restSeconds,
    'Lead-in': leadInSeconds,
    'Run-out': runOutSeconds,
  };
  const [name, seconds] = Object.entries(timings).find(([, value]) => value > 0) ?? [];
  return name ? [name, `${seconds} s`] : ['Countdown', 'Off'];
}
