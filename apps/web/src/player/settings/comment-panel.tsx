import type { Part } from '@runthrough/shared/api';
import { useCallback, useState } from 'react';
import { CommentThread } from '../../troupes/comments/comment-thread.tsx';
import { topicOfPart } from '../../troupes/comments/comment-topic.ts';
import { jumpTo } from '../commands.ts';
import type { NowRehearsing } from '../now-rehearsing.ts';

export function CommentPanel({ routine, part: sounding }: NowRehearsing) {
  // A run goes on to its next part while a comment on this one is being written.
  const [held, setHeld] = useState<Part | null>(null);
  const hold = useCallback(
    (isWriting: boolean) => setHeld((before) => (isWriting ? (before ?? sounding) : null)),
    [sounding],
  );
  return (
    <CommentThread
      topic={topicOfPart(held ?? sounding)}
      canModerate={routine.canEdit}
      onJump={jumpTo}
      onWritingChange={hold}
    />
  );
}
