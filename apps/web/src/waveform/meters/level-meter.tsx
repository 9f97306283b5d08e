import { useRef, useState } from 'react';
import { useAnimationFrames } from '../../ui/use-animation-frames.ts';
import styles from './level-meter.module.css';
import { AT_REST, advance, formatDbfs, type Meter, positionOf, rmsDbfsOf } from './meter.ts';
import type { Tap } from './tap.ts';

/** Twice as many would look no smoother, and cost the battery twice as much. */
const LEAST_MS_BETWEEN_FRAMES = 28;

const SIDES = [
  { letter: 'L', name: 'Left' },
  { letter: 'R', name: 'Right' },
];
const MONO = [{ letter: '', name: 'Level' }];

interface LevelMeterProps {
  /** Undefined while there is nothing to hear. */
  tap: Tap | undefined;
  channelCount?: number;
  /** Just the bars and the lights. */
  isSmall?: boolean;
  /** The level that a trigger waits for, which may move. */
  thresholdDbfs?(): number | undefined;
}

/** For each channel: a solid bar for the RMS, a pale one for the peak, a mark that holds the peak, and a clip light. */
export function LevelMeter({ tap, channelCount = 2, isSmall = false, thresholdDbfs }: LevelMeterProps) {
  const element = useRef<HTMLSpanElement>(null);
  const last = useRef({ meters: [] as Meter[], atMs: 0 });
  const [readings, setReadings] = useState<Meter['reading'][]>([]);

  useAnimationFrames(tap !== undefined, () => {
    const atMs = performance.now();
    const before = last.current;
    if (atMs - before.atMs < LEAST_MS_BETWEEN_FRAMES) return;
    const seconds = (atMs - before.atMs) / 1000;
    // After a pause it starts from rest.
    const meters = (tap?.levels() ?? []).map((level, channel) =>
      seconds > 2 ? AT_REST : advance(before.meters[channel] ?? AT_REST, level, seconds),
    );
    last.current = { meters, atMs };
    const bars = element.current?.querySelectorAll<HTMLElement>('[data-bar]');
    for (const [channel, meter] of meters.entries()) show(meter, bars?.[channel], thresholdDbfs?.());
    if (!isSmall && meters[0]?.reading !== before.meters[0]?.reading) setReadings(meters.map(({ reading }) => reading));
  });

  const channels = channelCount === 1 ? MONO : SIDES;
  const description = isSmall ? { 'aria-hidden': true } : { role: 'group', 'aria-label': 'Level meter' };
  return (
    <span ref={element} className={styles.meter} data-small={isSmall} data-live={tap !== undefined} {...description}>
      {!isSmall && (
        <span className={styles.heading} aria-hidden>
          <span>dBFS</span> <span>Peak</span> <span>RMS</span>
        </span>
      )}
      {channels.map(({ letter, name }, channel) => {
        const { peakDbfs, rmsDbfs } = (tap && readings[channel]) || AT_REST.reading;
        const [peak, rms] = [formatDbfs(peakDbfs), formatDbfs(rmsDbfs)];
        return (
          <span
            key={name}
            role="img"
            aria-label={`${name}: peak ${peak} dBFS, RMS ${rms} dBFS`}
            className={styles.channel}
          >
            {!isSmall && <span>{letter}</span>}
            <span className={styles.bar} data-bar>
              <i className={styles.peak} />
              <i className={styles.rms} />
              <i className={styles.hold} />
              {thresholdDbfs && <i className={styles.threshold} />}
            </span>
            <span className={styles.clip} />
            {!isSmall && <span>{peak}</span>}
            {!isSmall && <span>{rms}</span>}
          </span>
        );
      })}
    </span>
  );
}

function show(meter: Meter, bar: HTMLElement | undefined, threshold = Number.NEGATIVE_INFINITY): void {
  if (!bar) return;
  const levels = { rms: rmsDbfsOf(meter.meanSquare), peak: meter.peakDbfs, hold: meter.hold.dbfs, threshold };
  for (const [name, dbfs] of Object.entries(levels)) bar.style.setProperty(`--${name}`, positionOf(dbfs).toFixed(2));
  bar.toggleAttribute('data-clipped', meter.clipLightSeconds > 0);
}
