import { isRound, type WaveformLook, type WaveformPlace } from '@runthrough/shared';
import { useQuery } from '@tanstack/react-query';
import { useLayoutEffect, useRef } from 'react';
import { preferences } from '../accounts/preferences.ts';
import { classes } from '../ui/classes.ts';
import { useAnimationFrames } from '../ui/use-animation-frames.ts';
import { useElementSize } from '../ui/use-element-size.ts';
import { useMediaQuery } from '../ui/use-media-query.ts';
import { useStore } from '../ui/use-store.ts';
import { Easel } from './easel.ts';
import { fractionAt } from './geometry.ts';
import type { Scene } from './scene.ts';
import { useLook } from './use-look.ts';
import { centroidsQuery, usePeaks } from './use-peaks.ts';
import styles from './waveform.module.css';

export interface WaveformProps extends Pick<Scene, 'view' | 'isMoving'> {
  /** Which of a person's looks it has. */
  place: WaveformPlace;
  /** What it shows: a track, whose files it fetches, or peaks that come from elsewhere. */
  track?: { peaksUrl: string | null; centroidsUrl: string | null };
  peaks?: Scene['peaks'];
  tints?: Scene['tints'];
  barWidth?: number;
  /** For one that follows a sound. `now` is asked on every frame for as long as it runs. */
  live?: { isRunning: boolean; now(): Partial<Scene> };
  /** Without it, the picture is decoration to a screen reader. */
  label?: string;
  className?: string;
}

/** The canvas is only ever as large as what is on screen, however far the view is zoomed in. */
export function Waveform(props: WaveformProps) {
  const { place, view, isMoving, track, tints = [], barWidth = 2, live, label, className } = props;
  const look = useLook(place);
  const peaks = usePeaks(track) ?? props.peaks;
  const { data: centroids } = useQuery(centroidsQuery(look.playedColor === 'spectral' ? track?.centroidsUrl : null));
  const canvas = useRef<HTMLCanvasElement>(null);
  const drawn = useRef<{ easel: Easel; step?: number }>(undefined);
  const { width, height } = useElementSize(canvas);
  // A canvas does not repaint by itself when the theme changes.
  useMediaQuery('(prefers-color-scheme: dark)');
  useStore(preferences, ({ theme }) => theme);

  function draw() {
    if (!drawn.current) return;
    const scene = { peaks, centroids, view, isMoving, tints, ...live?.now() };
    const step = stepOf(scene, look, drawn.current.easel.columnCount);
    if (step === undefined || step !== drawn.current.step) drawn.current.easel.draw(scene);
    drawn.current.step = step;
  }

  useLayoutEffect(() => {
    if (!canvas.current || width === 0 || height === 0) return;
    drawn.current = { easel: new Easel(canvas.current, { width, height, barWidth }, look, devicePixelRatio) };
    draw();
  });
  useAnimationFrames(live?.isRunning ?? false, draw);

  const description = label && peaks ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true };
  return (
    <span
      className={classes(styles.frame, className)}
      data-loading={!peaks}
      data-round={isRound(look.shape)}
      {...description}
    >
      <canvas ref={canvas} />
    </span>
  );
}

/** Plain progress only changes the picture when it passes a column. Undefined for a picture that changes all the time. */
function stepOf({ view, isMoving, playedSeconds }: Scene, look: WaveformLook, columnCount: number): number | undefined {
  const isLively = isMoving || look.shape === 'dancing' || look.movement !== 'progress';
  return isLively || playedSeconds === undefined
    ? undefined
    : Math.round(fractionAt(view, playedSeconds) * columnCount);
}
