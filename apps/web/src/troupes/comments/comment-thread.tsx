import { formatClock } from '@runthrough/shared';
import type { Comment } from '@runthrough/shared/api';
import { useQuery } from '@tanstack/react-query';
import { Pencil, Play, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useKnownMe } from '../../accounts/known-me.ts';
import { useTextEdit } from '../../drafts/use-text-edit.ts';
import { Button } from '../../ui/button.tsx';
import { formatAgo } from '../../ui/dates.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { FieldForm, FormEnd } from '../../ui/field.tsx';
import { GrowingText } from '../../ui/growing-text.tsx';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { QueryStatus } from '../../ui/paged-list.tsx';
import { showError } from '../../ui/toasts.tsx';
import { Avatar } from '../avatar.tsx';
import styles from './comment.module.css';
import { changeComment, commentsQuery, deleteComment } from './comment-actions.ts';
import { CommentComposer } from './comment-composer.tsx';
import type { Topic } from './comment-topic.ts';

interface CommentThreadProps {
  topic: Topic;
  canModerate: boolean;
  onJump(seconds: number): void;
  onWritingChange?(isWriting: boolean): void;
}

export function CommentThread({ topic, canModerate, onJump, onWritingChange }: CommentThreadProps) {
  const query = useQuery(commentsQuery(topic));
  const myId = useKnownMe()?.id;
  const [edited, setEdited] = useState<Comment | null>(null);
  return (
    <>
      <QueryStatus query={query} label="Loading comments" />
      {query.data?.length === 0 && <p className={styles.detail}>No comments yet. {topic.readers} can read them.</p>}
      <div role="log" aria-label="Comments" className={styles.thread}>
        {query.data?.map((comment) => {
          const { id, authorId, atSeconds } = comment;
          const name = comment.authorName ?? 'A former member';
          return (
            <div key={id} className={styles.comment}>
              <Avatar name={name} />
              <div>
                <p className={styles.detail}>
                  <b dir="auto">{name}</b> {formatAgo(comment.createdAt)}
                  {comment.editedAt && ' · edited'}
                  {authorId === null && comment.authorName && ' · imported'}
                </p>
                <p dir="auto">{comment.text}</p>
                {atSeconds !== null && (
                  <Button tone="quiet" icon={Play} className={styles.moment} onPress={() => onJump(atSeconds)}>
                    At {formatClock(atSeconds)}
                  </Button>
                )}
              </div>
              {(authorId === myId || canModerate) && (
                <Menu label={`Options for the comment by ${name}`}>
                  {authorId === myId && (
                    <MenuItem icon={Pencil} onAction={() => setEdited(comment)}>
                      Edit
                    </MenuItem>
                  )}
                  <MenuItem icon={Trash2} isDestructive onAction={() => deleteComment(topic, comment).catch(showError)}>
                    Delete comment
                  </MenuItem>
                </Menu>
              )}
            </div>
          );
        })}
      </div>
      <CommentComposer key={topic.id} topic={topic} onWritingChange={onWritingChange} />
      {edited && <EditDialog topic={topic} comment={edited} onClose={() => setEdited(null)} />}
    </>
  );
}

function EditDialog({ topic, comment, onClose }: { topic: Topic; comment: Comment; onClose(): void }) {
  const [text, setText] = useState(comment.text);
  const { submit, ...state } = useTextEdit(
    { text: comment.text },
    (changes) => changeComment(topic, comment, changes),
    onClose,
  );
  return (
    <Dialog title="Edit comment" isGuarded={text !== comment.text} onClose={onClose}>
      <FieldForm onSubmit={() => submit({ text })}>
        <div className={styles.box}>
          <GrowingText label="Comment" autoFocus value={text} onChange={setText} />
        </div>
        <FormEnd {...state} />
      </FieldForm>
    </Dialog>
  );
}
