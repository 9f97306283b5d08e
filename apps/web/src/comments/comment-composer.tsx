import { clamp, formatClock, roundToMillisecond } from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { useEffect } from 'react';
import { player } from '../player/app-player.ts';
import { playheadSeconds } from '../player/use-playhead.ts';
import { Button } from '../ui/button.tsx';
import { GrowingText } from '../ui/growing-text.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { Switch } from '../ui/switch.tsx';
import { useStore } from '../ui/use-store.ts';
import styles from './comment.module.css';
import { CommentDraft, type Draft } from './comment-draft.ts';

export function CommentComposer({ part, onWritingChange }: { part: Part; onWritingChange?(isWriting: boolean): void }) {
  const composer = CommentDraft.of(part);
  const { draft, isSending, problem } = useStore(composer);
  const isWriting = draft !== null;
  useEffect(() => onWritingChange?.(isWriting), [onWritingChange, isWriting]);

  return (
    <div className={styles.composer}>
      <div className={styles.box}>
        <GrowingText
          label="Write a comment"
          placeholder="Write a comment"
          value={draft?.text ?? ''}
          readOnly={isSending}
          onChange={(text) => composer.write(text ? { ...(draft ?? newDraft(part)), text } : null)}
        />
      </div>
      {draft && draft.momentSeconds !== null && (
        <Switch
          label={`At ${formatClock(draft.momentSeconds)} in the song`}
          isOn={draft.isAtMoment}
          onChange={(isAtMoment) => composer.write({ ...draft, isAtMoment })}
        />
      )}
      {problem && <ErrorNotice message={`Not sent yet. ${problem}`} />}
      {draft && (
        <Button tone="part" isDisabled={draft.text.trim() === ''} isPending={isSending} onPress={() => composer.send()}>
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
  return { text: '', momentSeconds, isAtMoment: momentSeconds !== null && momentSeconds > part.startSeconds };
}
