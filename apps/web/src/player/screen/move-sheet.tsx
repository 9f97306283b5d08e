import { roundToMillisecond } from '@runthrough/shared';
import type { Move, Part } from '@runthrough/shared/api';
import { Check, Pin } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { changeMove } from '../../moves/move-actions.ts';
import { Button } from '../../ui/button.tsx';
import { showError } from '../../ui/toasts.tsx';
import { seekTo } from '../commands.ts';
import { useCurrentMoves } from '../current-move.ts';
import { playheadSeconds } from '../use-playhead.ts';
import styles from './move-sheet.module.css';

interface MoveSheetProps {
  part: Part;
  canEdit: boolean;
  isPinning: boolean;
  onPinningChange(isPinning: boolean): void;
}

/** The part's moves, to read along. Those pinned to a moment light up as they arrive, and a tap goes there. */
export function MoveSheet({ part, canEdit, isPinning, onPinningChange }: MoveSheetProps) {
  const { current } = useCurrentMoves(part);
  const sheet = useRef<HTMLDivElement>(null);
  const currentId = current?.id;

  useEffect(() => {
    const row = currentId && !isPinning && sheet.current?.querySelector<HTMLElement>('[aria-current="step"]');
    if (row) sheet.current?.scrollTo({ top: row.offsetTop - row.offsetHeight / 2 });
  }, [currentId, isPinning]);

  function onPress(move: Move) {
    if (isPinning)
      changeMove(part.routineId, move, { atSeconds: roundToMillisecond(playheadSeconds()) }).catch(showError);
    else if (move.atSeconds !== null) seekTo(move.atSeconds);
  }

  if (part.moves.length === 0) return <p className={styles.none}>Moves that you write for this part show here.</p>;
  return (
    <div ref={sheet} className={styles.sheet}>
      <ol aria-label="Moves" data-following={current !== undefined && !isPinning}>
        {part.moves.map((move) => (
          <li key={move.id} aria-current={move === current && 'step'}>
            <div dir="auto">
              <button
                type="button"
                className={styles.title}
                aria-disabled={!isPinning && move.atSeconds === null}
                onClick={() => onPress(move)}
              >
                {move.title}
              </button>
              {move.notes && <p>{move.notes}</p>}
            </div>
          </li>
        ))}
      </ol>
      {canEdit && (
        <div className={styles.pinning} data-on={isPinning}>
          {isPinning && <p role="status">Tap each move as it begins.</p>}
          <Button
            tone={isPinning ? 'primary' : 'quiet'}
            icon={isPinning ? Check : Pin}
            onPress={() => onPinningChange(!isPinning)}
          >
            {isPinning ? 'Done' : 'Pin moves to the music'}
          </Button>
        </div>
      )}
    </div>
  );
}
