import { formatClock, isRound, lengthOf, type TimeRange } from '@runthrough/shared';
import type { Part, Track } from '@runthrough/shared/api';
import { SlidersHorizontal } from 'lucide-react';
import { useState } from 'react';
import { CountRuler } from '../../counts/count-ruler.tsx';
import { useGrid } from '../../counts/grid-query.ts';
import { PartPins } from '../../parts/part-pins.tsx';
import { LevelMeter } from '../../waveform/meters/level-meter.tsx';
import { useLook } from '../../waveform/use-look.ts';
import { usePlayerTap } from '../use-player-tap.ts';
import { usePlayheadValue } from '../use-playhead.ts';
import { AbPoints } from './ab-points.tsx';
import { PartWaveform } from './part-waveform.tsx';
import styles from './scrubber.module.css';

interface ScrubberProps {
  part: Part;
  track: Track | undefined;
  abLoop: TimeRange | null;
  onShowSound(): void;
}

/** The part's waveform, with what lies along it and the times under it. */
export function Scrubber({ part, track, abLoop, onShowSound }: ScrubberProps) {
  const grid = useGrid(track);
  const isStraight = !isRound(useLook('player').shape);
  const [draggedSeconds, setDraggedSeconds] = useState<number | null>(null);
  // It is negative during a lead-in.
  const elapsed = usePlayheadValue((seconds) => Math.floor((draggedSeconds ?? seconds) - part.startSeconds + 0.001));
  const abPoints = abLoop && <AbPoints range={abLoop} part={part} track={track} />;

  return (
    <div className={styles.scrubber}>
      <PartWaveform
        place="player"
        {...{ part, track, view: part, loop: abLoop ?? part }}
        className={styles.waveform}
        onDrag={setDraggedSeconds}
      >
        <PartPins part={part} />
        {isStraight && abPoints}
      </PartWaveform>
      {!isStraight && abPoints && <div className={styles.abStrip}>{abPoints}</div>}
      {isStraight && grid && <CountRuler grid={grid} view={part} numbersPhrases />}
      <div className={styles.readings}>
        <span>{elapsed < 0 ? `Lead-in ${-elapsed}` : formatClock(elapsed)}</span>
        <button type="button" aria-label="Sound and cues" className={styles.sound} onClick={onShowSound}>
          <LevelMeter tap={usePlayerTap()} isSmall />
          <SlidersHorizontal aria-hidden />
        </button>
        <span>{formatClock(lengthOf(part))}</span>
      </div>
    </div>
  );
}
