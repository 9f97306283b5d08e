import { MAX_TITLE_CHARACTERS } from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { Plus } from 'lucide-react';
import { useRef } from 'react';
import { Button } from '../ui/button.tsx';
import { GrowingText } from '../ui/growing-text.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { useStore } from '../ui/use-store.ts';
import styles from './move.module.css';
import { MoveComposer } from './move-composer.ts';

export function AddMove({ part }: { part: Part }) {
  const titleField = useRef<HTMLTextAreaElement>(null);
  const composer = MoveComposer.of(part);
  const { draft, failures } = useStore(composer);
  const { isWriting } = composer;

  function submit() {
    composer.submit();
    titleField.current?.focus();
  }

  return (
    <>
      {failures.map((failure) => (
        <ErrorNotice key={failure.id} message={`“${failure.draft.title}” is not saved yet. ${failure.reason}`}>
          <Button tone="quiet" isDisabled={isWriting} onPress={() => composer.edit(failure)}>
            Edit
          </Button>
          <Button onPress={() => composer.retry(failure)}>Try again</Button>
        </ErrorNotice>
      ))}
      <div className={styles.row}>
        <span className={styles.number} aria-hidden>
          <Plus size={18} />
        </span>
        <div className={styles.texts}>
          <GrowingText
            ref={titleField}
            label={`Add a move to ${part.title}`}
            placeholder="Add a move"
            className={styles.title}
            maxLength={MAX_TITLE_CHARACTERS}
            enterKeyHint="next"
            value={draft.title}
            onChange={(title) => composer.write({ title })}
            onEnter={submit}
          />
          {isWriting && (
            <GrowingText
              label="Note for the new move"
              placeholder="Add a note"
              className={styles.notes}
              value={draft.notes}
              onChange={(notes) => composer.write({ notes })}
            />
          )}
        </div>
        {isWriting && (
          <Button tone="part" className={styles.add} isDisabled={draft.title.trim() === ''} onPress={submit}>
            Add
          </Button>
        )}
      </div>
    </>
  );
}
