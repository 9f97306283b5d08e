import { MAX_TITLE_CHARACTERS } from '@runthrough/shared';
import { useEffect, useId, useMemo } from 'react';
import { GrowingText, type GrowingTextProps } from '../ui/growing-text.tsx';
import { useStore } from '../ui/use-store.ts';
import { DraftTrouble } from './draft-trouble.tsx';
import { TextDraft } from './text-draft.ts';
import type { TextSubject } from './text-subject.ts';
import { useKeptCaret } from './use-kept-caret.ts';

interface AutosaveTextProps extends Omit<GrowingTextProps, 'onChange'> {
  subject: TextSubject;
}

const leave = (element: HTMLElement) => element.blur();

/** A text of a routine that is edited in place, and saves itself. */
export function AutosaveText({
  subject: { routineId, kind, id, field },
  value,
  onEnter = leave,
  ...props
}: AutosaveTextProps) {
  const draft = useMemo(() => TextDraft.of({ routineId, kind, id, field }), [routineId, kind, id, field]);
  const { value: typed, error } = useStore(draft);
  useEffect(() => draft.noteOnScreen(), [draft]);
  const elementId = useId();
  useKeptCaret(`${id}/${field}`, elementId);
  const isOneLine = field !== 'notes';
  return (
    <>
      <GrowingText
        {...props}
        id={elementId}
        value={typed ?? value}
        maxLength={isOneLine ? MAX_TITLE_CHARACTERS : undefined}
        onChange={(text) => draft.type(text, value)}
        onEnter={isOneLine ? onEnter : undefined}
        onBlur={() => draft.finish()}
      />
      {error !== null && <DraftTrouble draft={draft} />}
    </>
  );
}
