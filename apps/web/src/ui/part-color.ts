import type { PartColor } from '@runthrough/shared';
import type { CSSProperties } from 'react';

export function cssColorOf(color: PartColor): string {
  return `var(--${color})`;
}

/** Sets `--part` for an element and everything in it. */
export function partColorStyle(color: PartColor): CSSProperties {
  return { '--part': cssColorOf(color) } as CSSProperties;
}
