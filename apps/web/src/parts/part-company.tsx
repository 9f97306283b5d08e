import type { Part } from '@runthrough/shared/api';
import { Lock, MessageCircle, UserRoundPlus, UsersRound } from 'lucide-react';
import { useState } from 'react';
import { waitingNotes } from '../drafts/text-draft.ts';
import { playFrom } from '../player/commands.ts';
import { useCachedRoutine } from '../routines/use-routine.ts';
import { AssignDialog } from '../troupes/assignments/assign-dialog.tsx';
import { assignmentsOf, namesOf } from '../troupes/assignments/assignments.ts';
import { CommentThread } from '../troupes/comments/comment-thread.tsx';
import { topicOfPart } from '../troupes/comments/comment-topic.ts';
import { PrivateNoteDialog } from '../troupes/comments/private-note-dialog.tsx';
import { lookOf } from '../troupes/progress/readiness.ts';
import { ReadinessDialog } from '../troupes/progress/readiness-dialog.tsx';
import { useCompany } from '../troupes/use-troupe.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { partColorStyle } from '../ui/part-color.ts';
import { useStore } from '../ui/use-store.ts';
import styles from './part-company.module.css';

/** The side of a part that is about people: how it is going, what is said about it, and who dances it. */
export function PartCompany({ part, canEdit }: { part: Part; canEdit: boolean }) {
  const facts = useCachedRoutine(part.routineId, (routine) => ({
    troupeId: routine.troupeId,
    progress: routine.progress.find(({ partId }) => partId === part.id),
    assignments: assignmentsOf(routine.assignments, part.id),
    commentCount: routine.commentCounts[part.id] ?? 0,
    notes: routine.privateNotes[part.id] ?? '',
  }));
  const company = useCompany({ troupeId: facts?.troupeId ?? '' });
  const [dialog, setDialog] = useState<'readiness' | 'comments' | 'note' | 'dancers' | null>(null);
  const waitingNote = useStore(waitingNotes, (notes) => notes[part.id]);
  if (!facts || !company) return null;

  const close = () => setDialog(null);
  const { progress, assignments, commentCount } = facts;
  const notes = waitingNote ?? facts.notes;
  const { isShared, userId } = company;
  const look = lookOf(progress?.readiness);

  return (
    <div className={styles.company}>
      <div className={styles.buttons}>
        <Button
          tone="quiet"
          icon={look.icon}
          className={styles.readiness}
          style={{ color: look.color }}
          onPress={() => setDialog('readiness')}
        >
          {progress?.readiness ? look.label : 'How ready?'}
        </Button>
        {(isShared || commentCount > 0) && (
          <Button
            tone="quiet"
            icon={MessageCircle}
            aria-label={`Comments: ${commentCount}`}
            onPress={() => setDialog('comments')}
          >
            {commentCount > 0 && String(commentCount)}
          </Button>
        )}
        {canEdit && (isShared || assignments.length > 0) && (
          <IconButton label="Assign dancers" icon={UserRoundPlus} onPress={() => setDialog('dancers')} />
        )}
        {(isShared || notes) && <IconButton label="Private note" icon={Lock} onPress={() => setDialog('note')} />}
      </div>
      {assignments.length > 0 && (
        <p className={styles.line}>
          <UsersRound role="img" aria-label="Danced by" />
          <span dir="auto">{namesOf(assignments, userId)}</span>
        </p>
      )}
      {notes && (
        <p className={styles.line}>
          <Lock role="img" aria-label="Your private note" />
          <span dir="auto">{notes}</span>
        </p>
      )}
      {dialog === 'readiness' && (
        <ReadinessDialog part={part} progress={progress} isShared={isShared} onClose={close} />
      )}
      {dialog === 'note' && <PrivateNoteDialog part={part} notes={facts.notes} onClose={close} />}
      {dialog === 'dancers' && (
        <AssignDialog
          routineId={part.routineId}
          title={part.title}
          subject={{ partId: part.id, moveId: null }}
          onClose={close}
        />
      )}
      {dialog === 'comments' && (
        <Dialog title={`Comments on “${part.title}”`} style={partColorStyle(part.color)} onClose={close}>
          <CommentThread
            topic={topicOfPart(part)}
            canModerate={canEdit}
            onJump={(seconds) => {
              close();
              playFrom(part, seconds);
            }}
          />
        </Dialog>
      )}
    </div>
  );
}
