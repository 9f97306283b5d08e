import { MAX_TITLE_CHARACTERS } from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { useMutation } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { useRef, useState } from 'react';
import { Button } from '../ui/button.tsx';
import { GrowingText } from '../ui/growing-text.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import styles from './move.module.css';
import { createMove } from './move-actions.ts';

const BLANK = { title: '', notes: '' };
type Draft = typeof BLANK;

/** The fields clear at once, so the next move can be typed while the last is still being saved. */
export function AddMove({ part }: { part: Part }) {
  const titleField = useRef<HTMLTextAreaElement>(null);
  const [draft, setDraft] = useState(BLANK);
  const [failures, setFailures] = useState<{ id: number; draft: Draft; reason: string }[]>([]);
  const { mutate: save } = useMutation({
    // One at a time, so moves keep the order in which they were typed.
    scope: { id: `${part.id}/moves` },
    mutationFn: (move: Draft) => createMove(part, move),
    onError: (error, move) =>
      setFailures((others) => [...others, { id: (others.at(-1)?.id ?? 0) + 1, draft: move, reason: error.message }]),
  });

  function submit() {
    if (draft.title.trim() === '') return;
    save(draft);
    setDraft(BLANK);
    titleField.current?.focus();
  }

  function takeBack(failure: (typeof failures)[number], use: (move: Draft) => void) {
    setFailures((all) => all.filter((other) => other !== failure));
    use(failure.draft);
  }

  const isWriting = draft.title !== '' || draft.notes !== '';
  return (
    <>
      {failures.map((failure) => (
        <ErrorNotice key={failure.id} message={`“${failure.draft.title}” is not saved yet. ${failure.reason}`}>
          <Button tone="quiet" isDisabled={isWriting} onPress={() => takeBack(failure, setDraft)}>
            Edit
          </Button>
          <Button onPress={() => takeBack(failure, save)}>Try again</Button>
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
            onChange={(title) => setDraft({ ...draft, title })}
            onEnter={submit}
          />
          {isWriting && (
            <GrowingText
              label="Note for the new move"
              placeholder="Add a note"
              className={styles.notes}
              value={draft.notes}
              onChange={(notes) => setDraft({ ...draft, notes })}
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
