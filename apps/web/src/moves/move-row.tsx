import { formatClock } from '@runthrough/shared';
import type { Move } from '@runthrough/shared/api';
import { NotebookPen, PinOff, Trash2 } from 'lucide-react';
import { memo, useRef, useState } from 'react';
import { AutosaveText } from '../ui/autosave-text.tsx';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { showError } from '../ui/toasts.tsx';
import styles from './move.module.css';
import { changeMove, deleteMove } from './move-actions.ts';

interface MoveRowProps {
  routineId: string;
  move: Move;
  number: number;
  canEdit: boolean;
}

export const MoveRow = memo(function MoveRow({ routineId, move, number, canEdit }: MoveRowProps) {
  // Once opened, the note stays on screen, so that it cannot vanish under someone who has just emptied it.
  const [isNoteOpen, setIsNoteOpen] = useState(false);
  const noteField = useRef<HTMLTextAreaElement>(null);

  function addNote() {
    setIsNoteOpen(true);
    // The page can only take the focus once the menu has closed.
    requestAnimationFrame(() => requestAnimationFrame(() => noteField.current?.focus()));
  }

  return (
    <li className={styles.row}>
      <span className={styles.number} aria-hidden>
        {number}
      </span>
      <div className={styles.texts}>
        <AutosaveText
          fieldId={`${move.id}/title`}
          kind="title"
          label={`Move ${number}`}
          className={styles.title}
          value={move.title}
          readOnly={!canEdit}
          onSave={(title) => changeMove(routineId, move, { title })}
        />
        {(move.notes !== '' || isNoteOpen) && (
          <AutosaveText
            fieldId={`${move.id}/notes`}
            kind="notes"
            label={`Note for move ${number}`}
            placeholder="Add a note"
            className={styles.notes}
            value={move.notes}
            readOnly={!canEdit}
            ref={noteField}
            onFocus={() => setIsNoteOpen(true)}
            onSave={(notes) => changeMove(routineId, move, { notes })}
          />
        )}
      </div>
      {canEdit && (
        <Menu label={`Options for move ${number}`}>
          {move.notes === '' && !isNoteOpen && (
            <MenuItem icon={NotebookPen} onAction={addNote}>
              Add a note
            </MenuItem>
          )}
          {move.atSeconds !== null && (
            <MenuItem icon={PinOff} onAction={() => changeMove(routineId, move, { atSeconds: null }).catch(showError)}>
              {`Unpin from ${formatClock(move.atSeconds)}`}
            </MenuItem>
          )}
          <MenuItem icon={Trash2} isDestructive onAction={() => deleteMove(routineId, move).catch(showError)}>
            Delete move
          </MenuItem>
        </Menu>
      )}
    </li>
  );
});
