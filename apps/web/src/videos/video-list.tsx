import type { Part, Video } from '@runthrough/shared/api';
import { Camera, Upload, X } from 'lucide-react';
import { useRef } from 'react';
import { isVisiting } from '../publishing/visitors/link-id.ts';
import { useCachedRoutine } from '../routines/use-routine.ts';
import { UploadStatus } from '../songs/song-progress.tsx';
import { Button, IconButton } from '../ui/button.tsx';
import { Row, Rows } from '../ui/rows.tsx';
import settingStyles from '../ui/setting.module.css';
import { showError } from '../ui/toasts.tsx';
import { useMediaQuery } from '../ui/use-media-query.ts';
import { useStore } from '../ui/use-store.ts';
import { dismissUpload, uploads } from '../uploads/uploads.ts';
import { attachVideo } from './video-actions.ts';
import styles from './video-list.module.css';
import { VideoPicker } from './video-picker.tsx';
import { Poster, VideoRow } from './video-row.tsx';

/** A part's videos, and the ways to add one. `onLeave` is called when one of them takes over the screen. */
export function VideoList({ part, onLeave }: { part: Part; onLeave?(): void }) {
  const { videos = [], canEdit = false } =
    useCachedRoutine(part.routineId, ({ videos, canEdit }) => ({ videos, canEdit })) ?? {};
  const sending = useStore(uploads).filter(({ asVideo, state }) => asVideo?.partId === part.id && state !== 'done');
  const [library, camera] = [useRef<HTMLInputElement>(null), useRef<HTMLInputElement>(null)];
  const hasCamera = useMediaQuery('(pointer: coarse)');
  const isHere = (video: Video) => video.partIds.includes(part.id);
  const elsewhere = videos.filter(
    (video) =>
      !isHere(video) && video.canEdit && (video.kind === 'reference' || !canEdit || video.partIds.length === 0),
  );

  return (
    <>
      <ul aria-label="Videos" className={styles.list}>
        {videos.filter(isHere).map((video) => (
          <VideoRow key={video.id} {...{ video, part, onLeave }} canModerate={canEdit} />
        ))}
        {sending.map((upload) => (
          <li key={upload.id} className={styles.item}>
            <p dir="auto" className={styles.name}>
              {upload.file.name}
            </p>
            <IconButton
              label={upload.failure ? 'Dismiss' : 'Cancel upload'}
              icon={X}
              onPress={() => dismissUpload(upload.id)}
            />
            <div className={styles.status}>
              <UploadStatus upload={upload} />
            </div>
          </li>
        ))}
      </ul>
      {!isVisiting(part.routineId) && (
        <>
          <p className={settingStyles.note}>
            Film with the song playing, and the video lines itself up with it.{' '}
            {canEdit
              ? 'Whoever can open this routine sees yours.'
              : 'Your takes are seen by you and the coaches alone.'}
          </p>
          <div className={styles.buttons}>
            {hasCamera && (
              <Button tone="part" icon={Camera} onPress={() => camera.current?.click()}>
                Film
              </Button>
            )}
            <Button tone={hasCamera ? 'secondary' : 'part'} icon={Upload} onPress={() => library.current?.click()}>
              Choose a video
            </Button>
          </div>
          <VideoPicker ref={library} part={part} />
          <VideoPicker ref={camera} part={part} isCamera />
        </>
      )}
      {elsewhere.length > 0 && (
        <details className={styles.others}>
          <summary>Other videos of this routine</summary>
          <Rows>
            {elsewhere.map((video) => (
              <Row
                key={video.id}
                lead={<Poster video={video} />}
                title={video.title}
                detail={video.partIds.length === 0 ? 'In no part' : video.dancer?.name}
              >
                <Button
                  aria-label={`Use ${video.title} here`}
                  onPress={() => attachVideo(video, part).catch(showError)}
                >
                  Use here
                </Button>
              </Row>
            ))}
          </Rows>
        </details>
      )}
    </>
  );
}
