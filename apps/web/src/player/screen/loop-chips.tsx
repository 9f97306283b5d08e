import { abLoopOf, isLongEnoughForPart, isSameRange, overlapOf } from '@runthrough/shared';
import { BookmarkPlus } from 'lucide-react';
import { useState } from 'react';
import { useGrid } from '../../counts/grid-query.ts';
import { MarkerChip } from '../../parts/markers/marker-chip.tsx';
import { markersWithin } from '../../parts/markers/markers-within.ts';
import { trackOf } from '../../songs/track-of.ts';
import { Button } from '../../ui/button.tsx';
import { NameDialog } from '../../ui/name-dialog.tsx';
import { setAbLoop } from '../ab-commands.ts';
import { jumpTo } from '../commands.ts';
import { keepLoop } from '../loop-actions.ts';
import type { NowRehearsing } from '../now-rehearsing.ts';
import styles from './loop-chips.module.css';
import { PhraseLoop } from './phrase-loop.tsx';

/** The part's eights, markers and kept loops, one tap away, and the way to keep the current loop. */
export function LoopChips({ routine, part, session }: NowRehearsing) {
  const [isNaming, setIsNaming] = useState(false);
  const range = abLoopOf(routine, session);
  const loops = routine.player.loops.filter(
    (loop) => loop.partId === part.id && isLongEnoughForPart(overlapOf(loop, part)),
  );
  const current = range && loops.find((loop) => isSameRange(overlapOf(loop, part), range));
  const markers = markersWithin(part);
  const grid = useGrid(trackOf(routine, part));
  if (!grid && !range && loops.length + markers.length === 0) return null;

  return (
    <div className={styles.chips}>
      {grid && <PhraseLoop grid={grid} part={part} loop={range} />}
      {range && !current && (
        <Button icon={BookmarkPlus} aria-label="Keep this loop" onPress={() => setIsNaming(true)}>
          Keep
        </Button>
      )}
      {markers.map((marker) => (
        <MarkerChip key={marker.id} marker={marker} onPress={() => jumpTo(marker.startSeconds)} />
      ))}
      {loops.map((loop) => (
        <Button
          key={loop.id}
          tone={loop === current ? 'part' : 'secondary'}
          aria-pressed={loop === current}
          onPress={() => setAbLoop(loop === current ? null : loop)}
        >
          <span className={styles.name}>{loop.title}</span>
        </Button>
      ))}
      {range && isNaming && (
        <NameDialog
          title="Keep this loop"
          name={`Loop ${loops.length + 1}`}
          onSave={(title) => keepLoop(routine.id, part.id, { title, ...range })}
          onClose={() => setIsNaming(false)}
        />
      )}
    </div>
  );
}
