'use client';

import type { Routine } from '@runthrough/shared/api';
import { ListMusic } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { useEffect, useState } from 'react';
import { paths } from '../app/paths.ts';
import { useFolders } from '../library/library-queries.ts';
import { MoveComposer } from '../moves/move-composer.ts';
import { PartDeck } from '../parts/part-deck.tsx';
import { PartFocus } from '../parts/part-focus.ts';
import { rehearsal } from '../player/rehearsal.ts';
import { SongList } from '../songs/song-list.tsx';
import { Button } from '../ui/button.tsx';
import { Page } from '../ui/page.tsx';
import styles from './routine.module.css';
import { RoutineMenu } from './routine-menu.tsx';
import { RoutineTitles } from './routine-titles.tsx';
import { Tips } from './tips.tsx';
import { useNoteVisits } from './visits.ts';
import { WithRoutine } from './with-routine.tsx';

export function RoutineScreen() {
  const id = useSearchParams().get('id') || 'none';
  return <WithRoutine id={id}>{(routine) => <RoutinePage key={routine.id} routine={routine} />}</WithRoutine>;
}

function RoutinePage({ routine }: { routine: Routine }) {
  const { id, troupeId, folderId, parts } = routine;
  const query = useSearchParams();
  const [focus] = useState(
    () =>
      new PartFocus(query.get('part') ?? routine.player.lastPartId, {
        partId: query.get('part'),
        moveId: query.get('move'),
      }),
  );
  useNoteVisits(routine, focus);
  useEffect(() => MoveComposer.sendOrphans(routine), [routine]);
  const folder = useFolders(troupeId).tree.get(folderId);

  return (
    <Page
      back={{ href: paths.folder(troupeId, folderId), label: folder?.title ?? 'Routines' }}
      actions={<RoutineMenu routine={routine} />}
    >
      <div className={styles.heading}>
        <h1 className={styles.hiddenTitle}>{routine.title}</h1>
        <RoutineTitles routine={routine} />
        {parts.length > 1 && (
          <Button tone="primary" icon={ListMusic} onPress={() => rehearsal.open(id, id)}>
            Run the whole routine
          </Button>
        )}
      </div>
      {parts.length > 0 && <Tips canEdit={routine.canEdit} />}
      <div className={styles.columns} data-has-parts={parts.length > 0}>
        {parts.length > 0 && <PartDeck routine={routine} focus={focus} />}
        <SongList routine={routine} focus={focus} className={styles.songs} />
      </div>
    </Page>
  );
}
