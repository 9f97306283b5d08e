import type { Part } from '@runthrough/shared/api';
import { useEffect, useRef } from 'react';
import { currentMoveIndex, pinnedMoves } from './current-move.ts';
import styles from './move-sheet.module.css';
import { usePlayheadValue } from './use-playhead.ts';

/** The part's moves, to read along. Those with a moment in the music light up as they arrive. */
export function MoveSheet({ part }: { part: Part }) {
  const pinned = pinnedMoves(part.moves);
  const currentId = usePlayheadValue((seconds) => pinned[currentMoveIndex(pinned, seconds)]?.id ?? '');
  const sheet = useRef<HTMLOListElement>(null);

  useEffect(() => {
    const current = currentId && sheet.current?.querySelector<HTMLElement>('[aria-current="step"]');
    if (current) sheet.current?.scrollTo({ top: current.offsetTop - current.offsetHeight / 2 });
  }, [currentId]);

  if (part.moves.length === 0) return <p className={styles.none}>Moves that you write for this part show here.</p>;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and Safari gives a keyboard no other way in
    <ol ref={sheet} aria-label="Moves" tabIndex={0} className={styles.sheet} data-following={currentId !== ''}>
      {part.moves.map((move) => (
        <li key={move.id} aria-current={move.id === currentId && 'step'}>
          <div dir="auto">
            <strong>{move.title}</strong>
            {move.notes && <p>{move.notes}</p>}
          </div>
        </li>
      ))}
    </ol>
  );
}
