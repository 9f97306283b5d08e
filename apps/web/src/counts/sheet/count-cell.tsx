import { MAX_TITLE_CHARACTERS, type SheetCell } from '@runthrough/shared';
import type { Move, MoveType, Part } from '@runthrough/shared/api';
import { Trash2 } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { AutosaveText } from '../../drafts/autosave-text.tsx';
import { deleteMove } from '../../moves/move-actions.ts';
import { moveOutbox } from '../../moves/move-outbox.ts';
import { TypeBadge } from '../../moves/types/type-badge.tsx';
import { IconButton } from '../../ui/button.tsx';
import { GrowingText } from '../../ui/growing-text.tsx';
import { showError } from '../../ui/toasts.tsx';
import styles from './count-cell.module.css';

interface CountCellProps {
  /** Null for a count that lies outside the part. */
  cell: SheetCell<Move & { isUnsent?: boolean }> | null;
  part: Part;
  label: string;
  moveTypes: MoveType[];
  canEdit: boolean;
}

export function CountCell({ cell, part, label, moveTypes, canEdit }: CountCellProps) {
  if (!cell) return <div className={styles.outside} />;
  const { routineId } = part;
  return (
    <div
      className={styles.cell}
      data-at={cell.startSeconds}
      data-count={cell.count}
      data-filled={cell.moves.length > 0}
    >
      {cell.moves.map((move) => (
        <div key={move.id} className={styles.move} data-unsent={move.isUnsent}>
          {canEdit && !move.isUnsent ? (
            <>
              <AutosaveText
                subject={{ routineId, kind: 'moves', id: move.id, field: 'title' }}
                label={label}
                value={move.title}
                className={styles.text}
                onEnter={focusNextCell}
              />
              <IconButton
                label={`Delete ${move.title}`}
                tone="secondary"
                icon={Trash2}
                className={styles.delete}
                preventFocusOnPress
                onPress={() => deleteMove(routineId, move).catch(showError)}
              />
            </>
          ) : (
            <p dir="auto" className={styles.written}>
              <span className={styles.spoken}>{label}: </span>
              {move.title}
            </p>
          )}
          <TypeBadge type={moveTypes.find(({ id }) => id === move.typeId)} />
        </div>
      ))}
      {canEdit && cell.moves.length === 0 && (
        <NewMove part={part} atSeconds={Math.max(part.startSeconds, cell.startSeconds)} label={label} />
      )}
    </div>
  );
}

/** What is typed becomes a move when the cell is left, by whatever way. */
function NewMove({ part: { id, routineId }, atSeconds, label }: { part: Part; atSeconds: number; label: string }) {
  const [title, setTitle] = useState('');
  const unsent = useRef('');

  function type(text: string) {
    unsent.current = text;
    setTitle(text);
  }

  function send() {
    const text = unsent.current.trim();
    type('');
    if (text)
      moveOutbox.add({ id, routineId }, [{ title: text, notes: '', typeId: null, atSeconds, place: 'by-time' }]);
  }

  const sendLatest = useEffectEvent(send);
  const isTyped = title !== '';
  useEffect(() => {
    if (!isTyped) return;
    const onHide = () => sendLatest();
    // A phone closes a hidden tab without a word.
    document.addEventListener('visibilitychange', onHide);
    return () => {
      document.removeEventListener('visibilitychange', onHide);
      onHide();
    };
  }, [isTyped]);

  return (
    <GrowingText
      label={label}
      value={title}
      maxLength={MAX_TITLE_CHARACTERS}
      className={styles.text}
      onChange={type}
      onEnter={focusNextCell}
      onBlur={send}
    />
  );
}

function focusNextCell(field: HTMLElement): void {
  const fields = [...(field.closest('[data-count-sheet]')?.querySelectorAll<HTMLElement>('textarea') ?? [])];
  const next = fields[fields.indexOf(field) + 1];
  if (next) next.focus();
  else field.blur();
}
