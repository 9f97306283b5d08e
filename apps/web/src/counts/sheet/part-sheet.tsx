import { containsMoment, countSheetOf, formatTimes, type TimeRange } from '@runthrough/shared';
import type { MoveType, Part, Track } from '@runthrough/shared/api';
import { type CSSProperties, memo, useEffect, useMemo, useRef } from 'react';
import { moveOutbox } from '../../moves/move-outbox.ts';
import { UnsentDelay } from '../../moves/unsent-moves.tsx';
import { player } from '../../player/app-player.ts';
import { playInPlace } from '../../player/commands.ts';
import { usePlayhead } from '../../player/use-playhead.ts';
import { partColorStyle } from '../../ui/part-color.ts';
import { useStore } from '../../ui/use-store.ts';
import { useGridState } from '../grid-query.ts';
import { ordinal, phraseName } from '../phrase-words.ts';
import { countedSeconds } from '../use-live-count.ts';
import { CountCell } from './count-cell.tsx';
import styles from './count-sheet.module.css';

interface PartSheetProps {
  part: Part;
  track: Track | undefined;
  moveTypes: MoveType[];
  canEdit: boolean;
  isSounding: boolean;
}

export const PartSheet = memo(function PartSheet({ part, track, moveTypes, canEdit, isSounding }: PartSheetProps) {
  const grid = useGridState(track);
  const outbox = useStore(moveOutbox);
  const section = useRef<HTMLElement>(null);
  const { rows, unplaced } = useMemo(() => {
    const unsent = outbox
      .flatMap((batch) => (batch.part.id === part.id && !batch.refusal ? batch.moves : []))
      .filter(({ id }) => !part.moves.some((move) => move.id === id))
      .map((move) => ({ atSeconds: null, ...move, partId: part.id, isUnsent: true }));
    return countSheetOf(grid, { ...part, moves: [...part.moves, ...unsent] });
  }, [grid, part, outbox]);
  const isListening = !grid || grid.status === 'processing';

  return (
    <section
      ref={section}
      aria-label={part.title}
      className={styles.part}
      style={{ ...partColorStyle(part.color), '--counts': grid?.countsPerPhrase } as CSSProperties}
    >
      <header>
        <h2 dir="auto">{part.title}</h2>
        <p>{formatTimes(part)}</p>
      </header>
      <div className={styles.rows}>
        {grid &&
          rows.map((row) => (
            <div key={row.startSeconds} className={styles.row}>
              <button
                type="button"
                className={styles.number}
                aria-label={`Play from ${part.title}, ${phraseName(grid, row)}`}
                onClick={() => playInPlace(part, row.startSeconds)}
              >
                {row.number > 0 ? ordinal(row.number) : '&'}
              </button>
              <div className={styles.cells} data-counts={grid.countsPerPhrase}>
                {row.cells.map((cell, index) => (
                  <CountCell
                    // By time, so that what is being typed stays with its moment when the counts are corrected.
                    key={cell?.startSeconds ?? `none ${index}`}
                    {...{ cell, part, moveTypes, canEdit }}
                    label={`${part.title}, ${phraseName(grid, row)}, count ${index + 1}`}
                  />
                ))}
              </div>
            </div>
          ))}
        {rows.length === 0 && (
          <p className={styles.note}>{isListening ? 'Listening for the beat…' : 'This part has no counts.'}</p>
        )}
        {unplaced.length > 0 && (
          <p dir="auto" className={styles.note}>
            {rows.length > 0 && <strong>Not on a count: </strong>}
            {unplaced.map(({ title }) => title).join(' · ')}
          </p>
        )}
        <UnsentDelay part={part} />
      </div>
      {isSounding && <Follower section={section} counts={rows.flatMap((row) => row.counts)} />}
    </section>
  );
});

/** Lights the cell that is heard. It changes twice a second, so it is done without rendering the sheet. */
function Follower({ section, counts }: { section: { current: HTMLElement | null }; counts: TimeRange[] }) {
  const lit = useRef<Element | null>(null);
  usePlayhead((seconds) => {
    const count = counts.find((other) => containsMoment(other, countedSeconds(seconds)));
    const cell = (count && section.current?.querySelector(`[data-at="${count.startSeconds}"]`)) ?? null;
    if (cell === lit.current) return;
    lit.current?.removeAttribute('data-lit');
    cell?.setAttribute('data-lit', '');
    const isNewRow = cell?.parentElement !== lit.current?.parentElement;
    const isTyping = document.activeElement instanceof HTMLTextAreaElement;
    if (isNewRow && !isTyping && player.state.status === 'playing')
      cell?.parentElement?.scrollIntoView({ block: 'nearest' });
    lit.current = cell;
  });
  useEffect(() => () => lit.current?.removeAttribute('data-lit'), []);
  return null;
}
