import type { TimeRange } from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { useLayoutEffect, useRef } from 'react';
import { preferences } from '../accounts/preferences.ts';
import { classes } from '../ui/classes.ts';
import { cssColorOf } from '../ui/part-color.ts';
import { useElementSize } from '../ui/use-element-size.ts';
import { useMediaQuery } from '../ui/use-media-query.ts';
import { useStore } from '../ui/use-store.ts';
import { type BarLayout, layOutBars } from './geometry.ts';
import { paintBars, type Tint } from './paint.ts';
import type { Peaks } from './peaks.ts';
import styles from './waveform.module.css';

interface WaveformProps {
  /** Undefined while they load. */
  peaks: Peaks | undefined;
  view: TimeRange;
  color?: string;
  tints?: Tint[];
  barWidth?: number;
  scale?: BarLayout['scale'];
  /** Without it, the picture is decoration to a screen reader. */
  label?: string;
  className?: string;
}

export function tintsOf(parts: Pick<Part, 'startSeconds' | 'endSeconds' | 'color'>[]): Tint[] {
  return parts.map(({ startSeconds, endSeconds, color }) => ({ startSeconds, endSeconds, color: cssColorOf(color) }));
}

/** The canvas is only ever as large as what is on screen, however far the view is zoomed in. */
export function Waveform(props: WaveformProps) {
  const { peaks, view, color = 'var(--wave)', tints = [], barWidth = 2, scale = 'view', label, className } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height } = useElementSize(canvas);
  // A canvas does not repaint by itself when the theme changes.
  useMediaQuery('(prefers-color-scheme: dark)');
  useStore(preferences, ({ theme }) => theme);

  useLayoutEffect(() => {
    if (!canvas.current || width === 0) return;
    const bars = peaks ? layOutBars(peaks, { view, width, pitch: Math.round(1.5 * barWidth), scale }) : [];
    paintBars(canvas.current, bars, { width, height, barWidth, color, tints });
  });

  const description = label && peaks ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true };
  return (
    <span className={classes(styles.frame, className)} data-loading={!peaks} {...description}>
      <canvas ref={canvas} />
    </span>
  );
}
