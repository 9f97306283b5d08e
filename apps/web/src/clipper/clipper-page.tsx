import type { Routine, Track } from '@runthrough/shared/api';
import type { ReactNode } from 'react';
import { paths } from '../app/paths.ts';
import { SongFailure } from '../songs/song-card.tsx';
import { Page } from '../ui/page.tsx';
import styles from './clipper.module.css';

interface ClipperPageProps {
  routine: Routine;
  track: Track;
  actions?: ReactNode;
  children: ReactNode;
}

export function ClipperPage({ routine, track, actions, children }: ClipperPageProps) {
  return (
    <Page back={{ href: paths.routine(routine.id), label: routine.title }} actions={actions}>
      <h1 className={styles.title} dir="auto">
        {track.title}
      </h1>
      {track.error && <SongFailure track={track} message={track.error.message} canEdit />}
      {children}
    </Page>
  );
}
