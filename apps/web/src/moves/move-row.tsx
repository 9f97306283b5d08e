import type { Change, Move, MoveType } from '@runthrough/shared/api';
import { UsersRound } from 'lucide-react';
import { memo, useRef, useState } from 'react';
import { AutosaveText } from '../drafts/autosave-text.tsx';
import { Tag } from '../ui/tag.tsx';
import styles from './move.module.css';
import { MoveGrip } from './move-grip.tsx';
import { MoveMenu } from './move-menu.tsx';
import { PinTime } from './pin-time.tsx';
import { afterOverlayCloses, focusNextTitle } from './row-focus.ts';
import { TypeBadge } from './types/type-badge.tsx';
import { useDropPlace } from './use-drop-place.ts';

interface MoveRowProps {
  routineId: string;
  move: Move;
  number: number;
  type: MoveType | undefined;
  canEdit: boolean;
  canAssign: boolean;
  /** Their names, ready to show. */
  dancers: string;
  /** What someone else has done to it since the routine was last opened. */
  news: Change['outcome'] | undefined;
  isSounding: boolean;
  isPinOutside: boolean;
}

/** Every row renders as a drag passes over any, so this shell is kept apart from what is in it. */
export const MoveRow = memo(function MoveRow({ isSounding, ...props }: MoveRowProps) {
  const { routineId, move, number, canEdit } = props;
  const dropPlace = useDropPlace({ partId: move.partId, beforeMoveId: move.id });
  return (
    <li className={styles.row} data-move={move.id} data-sounding={isSounding} {...dropPlace}>
      {canEdit ? (
        <MoveGrip routineId={routineId} move={move} number={number} />
      ) : (
        <span className={styles.number} aria-hidden>
          {number}
        </span>
      )}
      <MoveContent {...props} />
    </li>
  );
});

const MoveContent = memo(function MoveContent(props: Omit<MoveRowProps, 'isSounding'>) {
  const { routineId, move, number, type, canEdit, canAssign, dancers, news, isPinOutside } = props;
  // Once opened, the note stays on screen, so that it cannot vanish under someone who has just emptied it.
  const [isNoteOpen, setIsNoteOpen] = useState(false);
  const noteField = useRef<HTMLTextAreaElement>(null);
  const hasNote = move.notes !== '' || isNoteOpen;
  const subject = { routineId, kind: 'moves', id: move.id } as const;

  function addNote() {
    setIsNoteOpen(true);
    afterOverlayCloses(() => noteField.current?.focus());
  }

  return (
    <>
      <div className={styles.texts}>
        <div className={styles.line}>
          <AutosaveText
            subject={{ ...subject, field: 'title' }}
            label={`Move ${number}`}
            className={styles.title}
            value={move.title}
            enterKeyHint="next"
            onEnter={() => focusNextTitle(move)}
            readOnly={!canEdit}
          />
          <span className={styles.tags}>
            <TypeBadge type={type} />
            {move.atSeconds !== null && <PinTime seconds={move.atSeconds} isOutside={isPinOutside} />}
          </span>
        </div>
        {hasNote && (
          <AutosaveText
            subject={{ ...subject, field: 'notes' }}
            label={`Note for move ${number}`}
            placeholder="Add a note"
            className={styles.notes}
            value={move.notes}
            readOnly={!canEdit}
            ref={noteField}
            onFocus={() => setIsNoteOpen(true)}
          />
        )}
        {(dancers || news) && (
          <p className={styles.extras}>
            {news && <Tag isStrong>{news === 'added' ? 'New' : 'Changed'}</Tag>}
            {dancers && <UsersRound role="img" aria-label="Danced by" />}
            <span dir="auto">{dancers}</span>
          </p>
        )}
      </div>
      {canEdit && (
        <MoveMenu
          routineId={routineId}
          move={move}
          number={number}
          canAssign={canAssign || dancers !== ''}
          onAddNote={hasNote ? undefined : addNote}
        />
      )}
    </>
  );
});
