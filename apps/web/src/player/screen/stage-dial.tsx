import { abLoopOf, formatClock, isRound } from '@runthrough/shared';
import type { ReactNode } from 'react';
import { trackOf } from '../../songs/track-of.ts';
import { useLook } from '../../waveform/use-look.ts';
import { player } from '../app-player.ts';
import type { NowRehearsing } from '../now-rehearsing.ts';
import { usePlayheadValue } from '../use-playhead.ts';
import { PartWaveform } from './part-waveform.tsx';
import styles from './stage-view.module.css';

/** How far the loop has got. A drag scrubs, and a tap plays or pauses, as it does everywhere on the stage. */
export function StageWaveform({ routine, part, session, children }: NowRehearsing & { children?: ReactNode }) {
  const loop = abLoopOf(routine, session) ?? part;
  return (
    <PartWaveform
      place="stage"
      {...{ part, loop, view: loop, track: trackOf(routine, part) }}
      barWidth={4}
      className={styles.waveform}
      onTap={() => player.toggle()}
    >
      {children}
    </PartWaveform>
  );
}

/** The count, within the ring if the stage has a round waveform. With no count, the ring holds the time that is left. */
export function StageDial({ count, ...now }: NowRehearsing & { count: ReactNode }) {
  const { endSeconds } = abLoopOf(now.routine, now.session) ?? now.part;
  const leftSeconds = usePlayheadValue((seconds) => (count ? 0 : Math.max(0, Math.ceil(endSeconds - seconds - 0.001))));
  if (!isRound(useLook('stage').shape)) return count;
  return (
    <StageWaveform {...now}>
      <div className={styles.hub}>{count || <span className={styles.left}>{formatClock(leftSeconds)}</span>}</div>
    </StageWaveform>
  );
}
