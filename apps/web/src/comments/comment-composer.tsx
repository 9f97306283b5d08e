import { clamp, formatClock, roundToMillisecond } from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { draftStorage } from '../drafts/draft-storage.ts';
import { newId } from '../new-id.ts';
import { player } from '../player/app-player.ts';
import { playheadSeconds } from '../player/use-playhead.ts';
import { Button } from '../ui/button.tsx';
import { GrowingText } from '../ui/growing-text.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { Switch } from '../ui/switch.tsx';
import styles from './comment.module.css';
import { createComment } from './comment-actions.ts';

interface Draft {
  id: string;
  text: string;
  /** Where the music was at the first letter. Null if this part was not in the player. */
  momentSeconds: number | null;
  isAtMoment: boolean;
}

/** What is typed stays on the device until it is sent, so closing the sheet loses nothing. */
export function CommentComposer({ part, onWritingChange }: { part: Part; onWritingChange?(isWriting: boolean): void }) {
  const storageName = `comments/${part.id}`;
  const [draft, setDraft] = useState(() => draftStorage.read(storageName) as Draft | null);
  const isWriting = draft !== null;
  useEffect(() => onWritingChange?.(isWriting), [onWritingChange, isWriting]);

  function change(next: Draft | null) {
    setDraft(next);
    draftStorage.write(storageName, next);
  }

  const sending = useMutation({
    mutationFn: ({ id, text, momentSeconds, isAtMoment }: Draft) =>
      createComment(part, { id, text, atSeconds: isAtMoment ? momentSeconds : null }),
    onSuccess: () => change(null),
  });

  return (
    <div className={styles.composer}>
      <div className={styles.box}>
        <GrowingText
          label="Write a comment"
          placeholder="Write a comment"
          value={draft?.text ?? ''}
          readOnly={sending.isPending}
          onChange={(text) => change(text ? { ...(draft ?? newDraft(part)), text } : null)}
        />
      </div>
      {draft && draft.momentSeconds !== null && (
        <Switch
          label={`At ${formatClock(draft.momentSeconds)} in the song`}
          isOn={draft.isAtMoment}
          onChange={(isAtMoment) => change({ ...draft, isAtMoment })}
        />
      )}
      {sending.error && <ErrorNotice message={`Not sent yet. ${sending.error.message}`} />}
      {draft && (
        <Button
          tone="part"
          isDisabled={draft.text.trim() === ''}
          isPending={sending.isPending}
          onPress={() => sending.mutate(draft)}
        >
          Send
        </Button>
      )}
    </div>
  );
}

function newDraft(part: Part): Draft {
  const isSounding = player.now()?.step.section.id === part.id;
  const momentSeconds = isSounding
    ? clamp(roundToMillisecond(playheadSeconds()), part.startSeconds, part.endSeconds)
    : null;
  return {
    id: newId(),
    text: '',
    momentSeconds,
    isAtMoment: momentSeconds !== null && momentSeconds > part.startSeconds,
  };
}
