import type { PartProgress, Readiness } from '@runthrough/shared/api';
import { CircleCheck, CircleDashed, CircleDotDashed, Contrast } from 'lucide-react';
import { plural } from '../../ui/plural.ts';

/** Each has a shape of its own, so that colour is never the only sign. */
const LOOKS = {
  none: { label: 'Not marked', icon: CircleDashed, color: 'var(--ink-soft)' },
  learning: { label: 'Learning', icon: CircleDotDashed, color: 'var(--coral)' },
  nearly: { label: 'Nearly', icon: Contrast, color: 'var(--amber)' },
  ready: { label: 'Ready', icon: CircleCheck, color: 'var(--lime)' },
};

export const lookOf = (readiness: Readiness | null | undefined) => LOOKS[readiness ?? 'none'];

/** Such as "12 passes", "8 min" and "best 85%". Empty for a part that has not been played. */
export function practiceFacts(progress: PartProgress | undefined): string[] {
  if (!progress?.practisedAt) return [];
  const { passes, seconds, bestSpeedPercent } = progress;
  return [
    plural(passes, 'pass', 'passes'),
    seconds < 60 ? `${Math.round(seconds)} s` : `${Math.round(seconds / 60)} min`,
    ...(bestSpeedPercent === null ? [] : [`best ${bestSpeedPercent}%`]),
  ];
}
