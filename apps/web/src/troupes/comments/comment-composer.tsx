import { formatClock } from '@runthrough/shared';
import { useEffect } from 'react';
import { Button } from '../../ui/button.tsx';
import { GrowingText } from '../../ui/growing-text.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';
import { Switch } from '../../ui/switch.tsx';
import { useStore } from '../../ui/use-store.ts';
import styles from './comment.module.css';
import { CommentDraft, type Draft } from './comment-draft.ts';
import type { Topic } from './comment-topic.ts';

export function CommentComposer({
  topic,
  onWritingChange,
}: {
  topic: Topic;
  onWritingChange?(isWriting: boolean): void;
}) {
  const composer = CommentDraft.of(topic);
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
          onChange={(text) => composer.write(text ? { ...(draft ?? newDraft(topic)), text } : null)}
        />
      </div>
      {draft && draft.momentSeconds !== null && (
        <Switch
          label={`At ${formatClock(draft.momentSeconds)} in the ${topic.kind === 'video' ? 'video' : 'song'}`}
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

function newDraft(topic: Topic): Draft {
  const moment = topic.momentNow();
  return { text: '', momentSeconds: moment?.seconds ?? null, isAtMoment: moment?.isMeant ?? false };
}
