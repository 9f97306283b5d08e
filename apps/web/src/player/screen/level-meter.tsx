import { useRef } from 'react';
import { SILENCE, settle } from '../../audio/levels.ts';
import { useAnimationFrames } from '../../ui/use-animation-frames.ts';
import { useStore } from '../../ui/use-store.ts';
import { player } from '../app-player.ts';
import styles from './level-meter.module.css';

/** Left over right: a bar for the average level, and a mark for the peak. */
export function LevelMeter() {
  const isPlaying = useStore(player, ({ status }) => status === 'playing');
  const meter = useRef<HTMLDivElement>(null);
  const shown = useRef({ levels: [SILENCE, SILENCE], atMs: 0 });

  useAnimationFrames(isPlaying, () => {
    const atMs = performance.now();
    const before = shown.current;
    const measured = player.device.speaker?.levels() ?? [];
    const levels = measured.map((level, channel) =>
      settle(before.levels[channel] ?? SILENCE, level, (atMs - before.atMs) / 1000),
    );
    shown.current = { levels, atMs };
    for (const [channel, { rms, peak }] of levels.entries()) {
      const bar = meter.current?.children[channel] as HTMLElement | undefined;
      bar?.style.setProperty('--rms', rms.toFixed(3));
      bar?.style.setProperty('--peak', peak.toFixed(3));
    }
  });

  return (
    <div ref={meter} role="img" aria-label="Level meter" className={styles.meter} data-live={isPlaying}>
      <div className={styles.channel} />
      <div className={styles.channel} />
    </div>
  );
}
