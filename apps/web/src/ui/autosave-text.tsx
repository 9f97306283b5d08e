import { MAX_TITLE_CHARACTERS } from '@runthrough/shared';
import { useMemo } from 'react';
import { Autosaver } from './autosaver.ts';
import { Button } from './button.tsx';
import { GrowingText, type GrowingTextProps } from './growing-text.tsx';
import { ErrorNotice } from './notice.tsx';
import { useStore } from './use-store.ts';

interface AutosaveTextProps extends Omit<GrowingTextProps, 'onChange' | 'onEnter'> {
  /** Unique in the app, such as `<move id>/notes`. */
  fieldId: string;
  /** A title cannot be empty; a line can; only notes have line breaks. */
  kind: 'title' | 'line' | 'notes';
  /** Resolves once `value` reflects the text. */
  onSave(text: string): Promise<unknown>;
}

export function AutosaveText({ fieldId, kind, value, onSave, ...props }: AutosaveTextProps) {
  const saver = useMemo(() => Autosaver.for<string>(fieldId), [fieldId]);
  const draft = useStore(saver);
  return (
    <>
      <GrowingText
        {...props}
        value={draft.value ?? value}
        maxLength={kind === 'notes' ? undefined : MAX_TITLE_CHARACTERS}
        onChange={(text) => saver.change(text, kind === 'title' && text.trim() === '' ? undefined : onSave)}
        onEnter={kind === 'notes' ? undefined : (field) => field.blur()}
        onBlur={() => saver.finish()}
      />
      {draft.error && (
        <ErrorNotice message={`Not saved yet. ${draft.error}`}>
          <Button onPress={() => saver.flush()}>Try again</Button>
        </ErrorNotice>
      )}
    </>
  );
}
