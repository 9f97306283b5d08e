import { formatClock } from '@runthrough/shared';
import type { Part, Video } from '@runthrough/shared/api';
import { Clapperboard, Link2Off, MessageCircle, Pencil, Replace, Trash2, X } from 'lucide-react';
import { useRef, useState } from 'react';
import { useKnownMe } from '../accounts/known-me.ts';
import { RenameDialog } from '../drafts/rename-dialog.tsx';
import { isVisiting } from '../publishing/visitors/link-id.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { plural } from '../ui/plural.ts';
import { Progress } from '../ui/progress.tsx';
import { showError } from '../ui/toasts.tsx';
import { useStore } from '../ui/use-store.ts';
import { deleteVideo, detachVideo, renameVideo, retryVideo } from './video-actions.ts';
import { VideoComments } from './video-comments.tsx';
import styles from './video-list.module.css';
import { VideoPicker } from './video-picker.tsx';
import { videoProgress } from './video-progress.ts';
import { placeNote } from './video-words.ts';
import { watch } from './viewing.ts';

interface VideoRowProps {
  video: Video;
  part: Part;
  canModerate: boolean;
  onLeave?(): void;
}

export function Poster({ video: { posterUrl } }: { video: Video }) {
  return (
    <span className={styles.poster} style={{ backgroundImage: posterUrl ? `url(${posterUrl})` : undefined }}>
      {!posterUrl && <Clapperboard aria-hidden />}
    </span>
  );
}

export function VideoRow({ video, part, canModerate, onLeave }: VideoRowProps) {
  const { title, dancer, status, canEdit, commentCount, durationSeconds } = video;
  const [dialog, setDialog] = useState<'rename' | 'comments' | null>(null);
  const replacement = useRef<HTMLInputElement>(null);
  const myId = useKnownMe()?.id;
  const close = () => setDialog(null);
  if (status !== 'ready') return <UnreadyRow video={video} />;

  const facts = [
    dancer && `Take by ${dancer.name}`,
    formatClock(durationSeconds ?? 0),
    commentCount > 0 && plural(commentCount, 'comment'),
  ];
  return (
    <li className={styles.item}>
      <button
        type="button"
        className={styles.watch}
        onClick={() => {
          onLeave?.();
          watch(part, video);
        }}
      >
        <Poster video={video} />
        <span>
          <span dir="auto" className={styles.name}>
            {title}
          </span>{' '}
          <span className={styles.detail}>{facts.filter(Boolean).join(' · ')}</span>{' '}
          <span className={styles.detail}>{placeNote(video, part)}</span>
        </span>
      </button>
      {!isVisiting(part.routineId) && (
        <Menu label={`Options for video ${title}`}>
          <MenuItem icon={MessageCircle} onAction={() => setDialog('comments')}>
            Comments
          </MenuItem>
          {canEdit && (
            <>
              <MenuItem icon={Pencil} onAction={() => setDialog('rename')}>
                Rename
              </MenuItem>
              {(!dancer || dancer.id === myId) && (
                <MenuItem icon={Replace} onAction={() => replacement.current?.click()}>
                  Replace
                </MenuItem>
              )}
              <MenuItem icon={Link2Off} onAction={() => detachVideo(video, part).catch(showError)}>
                Remove from this part
              </MenuItem>
              <MenuItem icon={Trash2} isDestructive onAction={() => deleteVideo(video).catch(showError)}>
                Delete video
              </MenuItem>
            </>
          )}
        </Menu>
      )}
      {canEdit && <VideoPicker ref={replacement} part={part} replacesVideoId={video.id} />}
      {dialog === 'rename' && (
        <RenameDialog
          title="Rename video"
          name={title}
          onSave={(changes) => renameVideo(video, changes)}
          onClose={close}
        />
      )}
      {dialog === 'comments' && <VideoComments {...{ part, video, canModerate, onLeave }} onClose={close} />}
    </li>
  );
}

function UnreadyRow({ video }: { video: Video }) {
  const { id, title, error, canEdit, canRetry } = video;
  const progress = useStore(videoProgress, (all) => all[id]);
  return (
    <li className={styles.item}>
      <p dir="auto" className={styles.name}>
        {title}
      </p>
      {canEdit && (
        <IconButton
          label={`${error ? 'Remove' : 'Cancel'} ${title}`}
          icon={X}
          onPress={() => deleteVideo(video).catch(showError)}
        />
      )}
      <div className={styles.status}>
        {error ? (
          <ErrorNotice message={error.message}>
            {canEdit && canRetry && <Button onPress={() => retryVideo(video).catch(showError)}>Try again</Button>}
          </ErrorNotice>
        ) : (
          <Progress
            label={progress?.stage === 'placement' ? 'Finding its place in the song' : 'Getting it ready to play'}
            fraction={progress?.fraction ?? null}
          />
        )}
      </div>
    </li>
  );
}
