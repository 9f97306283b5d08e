'use client';

import type { Routine } from '@runthrough/shared/api';
import { useSearchParams } from 'next/navigation';
import { paths } from '../app/paths.ts';
import { WithRoutine } from '../routines/with-routine.tsx';
import { SongFailure } from '../songs/song-card.tsx';
import { TrackProgressBar } from '../songs/song-progress.tsx';
import { LinkButton } from '../ui/button.tsx';
import { DeadEnd } from '../ui/dead-end.tsx';
import { Page } from '../ui/page.tsx';
import styles from './clipper.module.css';
import { Workbench } from './workbench.tsx';

export function ClipperScreen() {
  const query = useSearchParams();
  return (
    <WithRoutine id={query.get('routine') || 'none'}>
      {(routine) => <ClipperPage routine={routine} trackId={query.get('song')} partId={query.get('part')} />}
    </WithRoutine>
  );
}

function ClipperPage({
  routine,
  trackId,
  partId,
}: {
  routine: Routine;
  trackId: string | null;
  partId: string | null;
}) {
  const track = routine.tracks.find(({ id }) => id === trackId);
  if (!track) return <DeadEnd title="This song is not here" message="It may have been removed from the routine." />;
  if (!routine.canEdit) return <DeadEnd title="Only a coach can cut parts" message="You can still play every part." />;

  const back = paths.routine(routine.id);
  return (
    <Page back={{ href: back, label: routine.title }} actions={<LinkButton href={back}>Done</LinkButton>}>
      <h1 className={styles.title} dir="auto">
        {track.title}
      </h1>
      {track.status === 'processing' && track.durationSeconds === null && <TrackProgressBar track={track} />}
      {track.error && <SongFailure track={track} message={track.error.message} canEdit />}
      {track.durationSeconds !== null && (
        <Workbench
          key={`${track.id}/${partId}`}
          routine={routine}
          track={track}
          durationSeconds={track.durationSeconds}
          openedPartId={partId}
        />
      )}
    </Page>
  );
}
