import { clamp, formatClock, fractionAtPoint, isRound, lengthOf, ROUND_BAND } from '@runthrough/shared';
import { type CSSProperties, type PointerEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { classes } from '../ui/classes.ts';
import { useAnimationFrames } from '../ui/use-animation-frames.ts';
import { fractionAt, secondsAt } from './geometry.ts';
import { type Mark, Marks } from './marks.tsx';
import type { LiveSound } from './scene.ts';
import { onSliderKey } from './slider-keys.ts';
import { useLook } from './use-look.ts';
import { Waveform, type WaveformProps } from './waveform.tsx';
import styles from './waveform-slider.module.css';

const KEY_STEP_FRACTION = 0.05;

/** A finger that moves less than this has tapped. */
const TAP_SLOP_PIXELS = 8;

/** Finer steps of the playhead could not be seen, and each one costs a frame. */
const PLAYHEAD_STEPS = 1500;

interface WaveformSliderProps extends Omit<WaveformProps, 'live' | 'label'> {
  label: string;
  isRunning: boolean;
  /** Whether what has been played is drawn in another colour. */
  showsProgress?: boolean;
  secondsNow(): number;
  soundNow?(): LiveSound | undefined;
  marks?: Mark[];
  onSeek(seconds: number): void;
  /** For a tap on a mark. */
  onJump?(seconds: number): void;
  /** In place of seeking, for any other tap. */
  onTap?(): void;
  /** Where a drag has got to, and null when it ends. */
  onDrag?(seconds: number | null): void;
  /** They lie over the waveform. */
  children?: ReactNode;
}

/** A waveform with a playhead. The sound goes on during a drag, and jumps when the finger lifts. */
export function WaveformSlider(props: WaveformSliderProps) {
  const { label, isRunning, secondsNow, soundNow, marks = [], onSeek, onJump = onSeek, onTap, onDrag, ...rest } = props;
  const { showsProgress = true, children, className, ...waveform } = rest;
  const { view } = waveform;
  const { shape } = useLook(waveform.place);
  const playhead = useRef<HTMLSpanElement>(null);
  const press = useRef<{ x: number; y: number; jumpsTo?: string; isDrag: boolean }>(undefined);
  const [draggedSeconds, setDraggedSeconds] = useState<number | null>(null);
  const [wholeSeconds, setWholeSeconds] = useState(0);
  const length = lengthOf(view);
  const shownSeconds = () => draggedSeconds ?? secondsNow();

  function follow() {
    const fraction = clamp(fractionAt(view, shownSeconds()), 0, 1);
    playhead.current?.style.setProperty('--at', String(Math.round(fraction * PLAYHEAD_STEPS) / PLAYHEAD_STEPS));
    setWholeSeconds(Math.min(Math.round(length), Math.floor(fraction * length + 0.001)));
  }
  useLayoutEffect(follow);
  useAnimationFrames(isRunning, follow);

  function secondsUnder({ currentTarget, clientX, clientY }: PointerEvent) {
    const box = currentTarget.getBoundingClientRect();
    return secondsAt(view, fractionAtPoint(box, shape, clientX - box.left, clientY - box.top));
  }

  function drag(seconds: number | null) {
    setDraggedSeconds(seconds);
    onDrag?.(seconds);
  }

  function onPointerDown(event: PointerEvent) {
    if (event.button !== 0 || !event.isPrimary) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const { jumpsTo } = (event.target as HTMLElement).dataset;
    press.current = { x: event.clientX, y: event.clientY, jumpsTo, isDrag: false };
  }

  function onPointerMove(event: PointerEvent) {
    const pressed = press.current;
    if (!pressed || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    pressed.isDrag ||= Math.hypot(event.clientX - pressed.x, event.clientY - pressed.y) > TAP_SLOP_PIXELS;
    if (pressed.isDrag) drag(secondsUnder(event));
  }

  function onPointerUp(event: PointerEvent) {
    const pressed = press.current;
    if (!pressed || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    drag(null);
    if (!pressed.isDrag && pressed.jumpsTo) onJump(Number(pressed.jumpsTo));
    else if (!pressed.isDrag && onTap) onTap();
    else onSeek(secondsUnder(event));
  }

  const band = shape === 'circle' || shape === 'ring' ? ROUND_BAND[shape] : undefined;
  return (
    <div
      className={classes(styles.box, className)}
      data-round={isRound(shape)}
      style={{ '--band': band } as CSSProperties}
    >
      <div
        className={styles.surface}
        {...{ onPointerDown, onPointerMove, onPointerUp }}
        onPointerCancel={() => drag(null)}
      >
        <div
          role="slider"
          tabIndex={0}
          aria-label={label}
          aria-valuemin={0}
          aria-valuemax={Math.round(length)}
          aria-valuenow={wholeSeconds}
          aria-valuetext={`${formatClock(wholeSeconds)} of ${formatClock(length)}`}
          className={styles.slider}
          onKeyDown={onSliderKey((steps) => onSeek(secondsNow() + steps * KEY_STEP_FRACTION * length))}
        >
          <Waveform
            {...waveform}
            live={
              !showsProgress
                ? undefined
                : { isRunning, now: () => ({ playedSeconds: shownSeconds(), sound: soundNow?.() }) }
            }
            className={styles.waveform}
          />
          <span ref={playhead} className={styles.playhead} />
        </div>
        <Marks marks={marks} view={view} onJump={onJump} />
      </div>
      {children}
    </div>
  );
}
