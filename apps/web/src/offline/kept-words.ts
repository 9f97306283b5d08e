import { MEGABYTE } from '@runthrough/shared';
import { CircleArrowDown, CircleCheck, TriangleAlert } from 'lucide-react';
import { useMediaQuery } from '../ui/use-media-query.ts';
import type { KeptRoutine } from './kept-routines.ts';

export function useThisDevice(): string {
  return useMediaQuery('(pointer: coarse), (max-width: 700px)') ? 'this phone' : 'this computer';
}

export function formatSize(bytes: number): string {
  const megabytes = Math.max(0.1, bytes / MEGABYTE);
  return megabytes < 1000 ? `${megabytes.toFixed(megabytes < 10 ? 1 : 0)} MB` : `${(megabytes / 1024).toFixed(1)} GB`;
}

export function statusOf({ fraction, lacks, isBehind }: KeptRoutine) {
  if (fraction !== null) return { icon: CircleArrowDown, label: `Downloading, ${Math.round(fraction * 100)}%` };
  if (lacks) return { icon: TriangleAlert, label: 'Not whole offline' };
  return isBehind
    ? { icon: TriangleAlert, label: 'Older version offline' }
    : { icon: CircleCheck, label: 'Ready offline' };
}
