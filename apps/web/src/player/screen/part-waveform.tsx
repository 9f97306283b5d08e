import type { TimeRange, WaveformPlace } from '@runthrough/shared';
import type { Part, Track } from '@runthrough/shared/api';
import type { ReactNode } from 'react';
import { markersWithin } from '../../parts/markers/markers-within.ts';
import { cssColorOf } from '../../ui/part-color.ts';
import { useStore } from '../../ui/use-store.ts';
import { WaveformSlider } from '../../waveform/waveform-slider.tsx';
import { player } from '../app-player.ts';
import { jumpTo, seekTo } from '../commands.ts';
import { playheadSeconds } from '../use-playhead.ts';

interface PartWaveformProps {
  place: WaveformPlace;
  part: Part;
  track: Track | undefined;
  /** The part, or some of it. */
  view: TimeRange;
  loop: TimeRange;
  barWidth?: number;
  className?: string;
  onTap?(): void;
  onDrag?(seconds: number | null): void;
  children?: ReactNode;
}

/** The part that is being rehearsed, with its markers, following the player. */
export function PartWaveform({ part, loop, barWidth = 3, ...props }: PartWaveformProps) {
  const { status } = useStore(player);
  const { startSeconds, endSeconds } = loop;
  return (
    <WaveformSlider
      {...props}
      label="Position"
      barWidth={barWidth}
      tints={[{ startSeconds, endSeconds, color: cssColorOf(part.color) }]}
      marks={markersWithin({ ...props.view, markers: part.markers })}
      isRunning={status !== 'paused'}
      secondsNow={playheadSeconds}
      soundNow={() => (status === 'paused' ? undefined : player.device.speaker?.tap)}
      onSeek={seekTo}
      onJump={jumpTo}
    />
  );
}
