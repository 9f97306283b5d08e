import type { Move, Part, Routine } from '@runthrough/shared/api';
import { Check, Pin } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { useKnownMe } from '../../accounts/known-me.ts';
import { TypeBadge } from '../../moves/types/type-badge.tsx';
import { assignmentsOf, namesOf } from '../../troupes/assignments/assignments.ts';
import { Button } from '../../ui/button.tsx';
import { useStore } from '../../ui/use-store.ts';
import { jumpTo } from '../commands.ts';
import { useCurrentMoves } from '../current-move.ts';
import { nextToPin, pinNow, pinning, startPinning, stopPinning } from '../pinning.ts';
import styles from './move-sheet.module.css';

/** The part's moves, to read along. Those pinned to a moment light up as they arrive, and a tap goes there. */
export function MoveSheet({ routine, part }: { routine: Routine; part: Part }) {
  const { current } = useCurrentMoves(part);
  const pinState = useStore(pinning);
  const sheet = useRef<HTMLDivElement>(null);
  const currentId = current?.id;
  const myId = useKnownMe()?.id;
  const dancersOf = ({ id }: Move) => namesOf(assignmentsOf(routine.assignments, id), myId);
  const isPinning = pinState !== null;

  useEffect(() => {
    const row = currentId && !isPinning && sheet.current?.querySelector<HTMLElement>('[aria-current="step"]');
    if (row) sheet.current?.scrollTo({ top: row.offsetTop - row.offsetHeight / 2 });
  }, [currentId, isPinning]);

  function onPress(move: Move) {
    if (isPinning) pinNow(part, move);
    else if (move.atSeconds !== null) jumpTo(move.atSeconds);
  }

  if (part.moves.length === 0)
    return (
      <p className={styles.none}>
        {routine.canEdit ? 'Moves that you write for this part show here.' : 'This part has no moves yet.'}
      </p>
    );
  return (
    <div ref={sheet} className={styles.sheet}>
      <ol aria-label="Moves" data-following={current !== undefined && !isPinning}>
        {part.moves.map((move) => (
          <li key={move.id} aria-current={move === current && 'step'}>
            <div dir="auto" className={styles.words}>
              <button
                type="button"
                className={styles.title}
                aria-disabled={!isPinning && move.atSeconds === null}
                onClick={() => onPress(move)}
              >
                {move.title}
              </button>
              {move.notes && <p>{move.notes}</p>}
              {dancersOf(move) && <p>{dancersOf(move)}</p>}
            </div>
            {isPinning && move.atSeconds !== null && <Pin role="img" aria-label="Pinned" className={styles.pinned} />}
            <TypeBadge type={routine.moveTypes.find(({ id }) => id === move.typeId)} />
          </li>
        ))}
      </ol>
      {routine.canEdit && (
        <div className={styles.pinning} data-on={isPinning}>
          {pinState && <PinNext part={part} move={nextToPin(part, pinState.lastPinnedId)} />}
          <Button
            tone={isPinning ? 'primary' : 'quiet'}
            icon={isPinning ? Check : Pin}
            onPress={isPinning ? stopPinning : startPinning}
          >
            {isPinning ? 'Done' : 'Pin moves to the music'}
          </Button>
        </div>
      )}
    </div>
  );
}

/** One large button that steps through the moves, so they can be tapped in time without aiming. */
function PinNext({ part, move }: { part: Part; move: Move | undefined }) {
  if (!move)
    return (
      <p role="status" className={styles.hint}>
        Tap any move to pin it again.
      </p>
    );
  return (
    // The beat is where the finger lands, not where it lifts.
    <Button tone="part" icon={Pin} className={styles.pinNext} onPressStart={() => pinNow(part, move)}>
      <span>Tap at “{move.title}”</span>
    </Button>
  );
}
