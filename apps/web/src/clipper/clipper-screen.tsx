'use client';

import type { Routine } from '@runthrough/shared/api';
import { useSearchParams } from 'next/navigation';
import { WithRoutine } from '../routines/with-routine.tsx';
import { TrackProgressBar } from '../songs/song-progress.tsx';
import { DeadEnd } from '../ui/dead-end.tsx';
import { ClipperPage } from './clipper-page.tsx';
import { Workbench } from './workbench.tsx';

export function ClipperScreen() {
  const query = useSearchParams();
  return (
    <WithRoutine id={query.get('routine') || 'none'}>
      {(routine) => <SongToCut routine={routine} trackId={query.get('song')} partId={query.get('part')} />}
    </WithRoutine>
  );
}

function SongToCut({ routine, trackId, partId }: { routine: Routine; trackId: string | null; partId: string | null }) {
  const track = routine.tracks.find(({ id }) => id === trackId);
  if (!track) return <DeadEnd title="This song is not here" message="It may have been removed from the routine." />;
  if (!routine.canEdit) return <DeadEnd title="Only a coach can cut parts" message="You can still play every part." />;

  if (track.durationSeconds === null) {
    return (
      <ClipperPage routine={routine} track={track}>
        {track.status === 'processing' && <TrackProgressBar track={track} />}
      </ClipperPage>
    );
  }
  return (
    <Workbench
      key={`${track.id}/${partId}`}
      routine={routine}
      track={track}
      durationSeconds={track.durationSeconds}
      openedPartId={partId}
    />
  );
}
