import { formatClock } from '@runthrough/shared';
import type { Video } from '@runthrough/shared/api';
import { Pause, Play, Repeat } from 'lucide-react';
import { useState } from 'react';
import { player } from '../../player/app-player.ts';
import { rehearsal } from '../../player/rehearsal.ts';
import { IconButton } from '../../ui/button.tsx';
import { useAnimationFrames } from '../../ui/use-animation-frames.ts';
import { wantedMoment } from '../video-commands.ts';
import { viewing } from '../viewing.ts';
import styles from './video-window.module.css';

/** For a video that does not follow the music. It plays at the player's speed, and only one of the two sounds at a time. */
export function AloneControls({ video, isCompact }: { video: Video; isCompact: boolean }) {
  const [seconds, setSeconds] = useState(0);
  const [isPaused, setIsPaused] = useState(true);
  const [isLooping, setIsLooping] = useState(true);

  useAnimationFrames(true, () => {
    const { element } = viewing;
    if (!element) return;
    const rate = (rehearsal.state?.settings.speedPercent ?? 100) / 100;
    if (element.playbackRate !== rate) element.playbackRate = rate;
    if (element.loop !== isLooping) element.loop = isLooping;
    if (player.state.status !== 'paused' && !element.paused) element.pause();
    if (wantedMoment.state?.videoId === video.id && element.readyState > 0) {
      element.currentTime = wantedMoment.state.seconds;
      wantedMoment.set(null);
    }
    setSeconds(element.currentTime);
    setIsPaused(element.paused);
  });

  function toggle() {
    if (!isPaused) return viewing.element?.pause();
    player.pause();
    // The picture itself says when it cannot be had.
    viewing.element?.play().catch(() => undefined);
  }

  function seek(to: number) {
    if (viewing.element) viewing.element.currentTime = to;
    setSeconds(to);
  }

  return (
    <div className={styles.row}>
      <IconButton
        label={isPaused ? 'Play the video' : 'Pause the video'}
        icon={isPaused ? Play : Pause}
        onPress={toggle}
      />
      <input
        type="range"
        aria-label="Position in the video"
        aria-valuetext={formatClock(seconds, 1)}
        data-takes-arrows
        className={styles.position}
        min={0}
        max={video.durationSeconds ?? 0}
        step={1 / (video.frameRate ?? 30)}
        value={seconds}
        onChange={({ target }) => seek(target.valueAsNumber)}
      />
      {!isCompact && <span className={styles.clock}>{formatClock(seconds, 1)}</span>}
      {!isCompact && (
        <IconButton
          label="Loop the video"
          icon={Repeat}
          tone={isLooping ? 'part' : 'quiet'}
          aria-pressed={isLooping}
          onPress={() => setIsLooping(!isLooping)}
        />
      )}
    </div>
  );
}
