import { MAX_TITLE_CHARACTERS } from '@runthrough/shared';
import type { MoveType, Part } from '@runthrough/shared/api';
import { Plus, Tag } from 'lucide-react';
import { type ClipboardEvent, type RefObject, useLayoutEffect, useState } from 'react';
import { Button } from '../ui/button.tsx';
import { classes } from '../ui/classes.ts';
import { GrowingText } from '../ui/growing-text.tsx';
import { useStore } from '../ui/use-store.ts';
import styles from './move.module.css';
import { MoveComposer } from './move-composer.ts';
import { moveOutbox } from './move-outbox.ts';
import { movesOfList } from './pasted-list.ts';
import { TypeBadge } from './types/type-badge.tsx';
import { TypePicker } from './types/type-picker.tsx';
import { UnsentMoves } from './unsent-moves.tsx';
import { useDropPlace } from './use-drop-place.ts';

interface AddMoveProps {
  part: Part;
  moveTypes: MoveType[];
  titleRef: RefObject<HTMLTextAreaElement | null>;
}

export function AddMove({ part, moveTypes, titleRef }: AddMoveProps) {
  const composer = MoveComposer.of(part);
  const draft = useStore(composer);
  const [isChoosingType, setIsChoosingType] = useState(false);
  const dropPlace = useDropPlace({ partId: part.id, beforeMoveId: null });
  const type = moveTypes.find(({ id }) => id === draft.typeId);

  // Each new row pushes the field down.
  const rowCount = part.moves.length + useStore(moveOutbox).length;
  useLayoutEffect(() => {
    if (rowCount > 0 && document.activeElement === titleRef.current)
      titleRef.current?.scrollIntoView({ block: 'nearest' });
  }, [rowCount, titleRef]);

  function submit() {
    composer.submit();
    titleRef.current?.focus();
  }

  /** Returns false if the text is just one title. */
  function addAsList(text: string): boolean {
    const moves = movesOfList(text);
    const isList = moves.length > 1 || text.length > MAX_TITLE_CHARACTERS;
    if (isList) composer.submitList(moves);
    return isList;
  }

  function onPaste(event: ClipboardEvent<HTMLTextAreaElement>) {
    const { value, selectionStart, selectionEnd } = event.currentTarget;
    const text = value.slice(0, selectionStart) + event.clipboardData.getData('text/plain') + value.slice(selectionEnd);
    if (addAsList(text)) event.preventDefault();
  }

  return (
    <>
      <UnsentMoves part={part} />
      <div className={classes(styles.row, styles.composer)} data-composer {...dropPlace}>
        <span className={styles.number} aria-hidden>
          <Plus size={18} />
        </span>
        <div className={styles.texts}>
          <GrowingText
            ref={titleRef}
            label={`Add a move to ${part.title}`}
            placeholder={part.moves.length > 0 ? 'Add a move' : 'Add a move, or paste a list'}
            className={styles.title}
            enterKeyHint="next"
            value={draft.title}
            onChange={(title) => composer.write({ title })}
            onEnter={submit}
            onPaste={onPaste}
            onLines={addAsList}
          />
          {composer.isWriting && (
            <GrowingText
              label="Note for the new move"
              placeholder="Add a note"
              className={styles.notes}
              value={draft.notes}
              onChange={(notes) => composer.write({ notes })}
            />
          )}
        </div>
      </div>
      {composer.isWriting && (
        <div className={styles.composerButtons}>
          <Button tone="quiet" icon={type ? undefined : Tag} onPress={() => setIsChoosingType(true)}>
            {type ? <TypeBadge type={type} /> : 'Type'}
          </Button>
          <Button tone="part" isDisabled={draft.title.trim() === ''} onPress={submit}>
            Add
          </Button>
        </div>
      )}
      {isChoosingType && (
        <TypePicker
          routineId={part.routineId}
          typeId={draft.typeId}
          onChoose={(typeId) => composer.write({ typeId })}
          onClose={() => setIsChoosingType(false)}
        />
      )}
    </>
  );
}
