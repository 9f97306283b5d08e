'use client';

import type { Routine } from '@runthrough/shared/api';
import { useSearchParams } from 'next/navigation';
import { useEffect, useState } from 'react';
import { paths } from '../app/paths.ts';
import { readStored, writeStored } from '../device/device-storage.ts';
import { useFolders } from '../library/library-queries.ts';
import { MoveComposer } from '../moves/move-composer.ts';
import { MoveDragArea } from '../moves/move-drag-area.tsx';
import { OfflineBanner } from '../offline/offline-banner.tsx';
import { PartDeck } from '../parts/part-deck.tsx';
import { PartDetails } from '../parts/part-details.tsx';
import { PartFocus } from '../parts/part-focus.ts';
import { PartMenu } from '../parts/part-menu.tsx';
import { UnsavedTakes } from '../recordings/recorder/unsaved-takes.tsx';
import { SongList } from '../songs/song-list.tsx';
import { partsOfDancer } from '../troupes/assignments/assignments.ts';
import { PROGRESS_IS_VISIBLE } from '../troupes/roles.ts';
import { useCompany } from '../troupes/use-troupe.ts';
import { Page } from '../ui/page.tsx';
import { Segmented } from '../ui/segmented.tsx';
import { ChangesBanner } from './changes/changes-banner.tsx';
import { DraftBanner } from './draft-banner.tsx';
import styles from './routine.module.css';
import { RoutineMenu } from './routine-menu.tsx';
import { RoutineTitles } from './routine-titles.tsx';
import { RunAllButton } from './run-all-button.tsx';
import { Tips } from './tips.tsx';
import { useNoteVisits } from './visits.ts';
import { WithRoutine } from './with-routine.tsx';

const FILTER_KEY = 'runthrough.showsMyParts';
const CARD_CONTENTS = { Menu: PartMenu, Details: PartDetails };

export function RoutineScreen() {
  const id = useSearchParams().get('id') || 'none';
  return <WithRoutine id={id}>{(routine) => <RoutinePage key={routine.id} routine={routine} />}</WithRoutine>;
}

function RoutinePage({ routine }: { routine: Routine }) {
  const { troupeId, folderId, parts } = routine;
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
  const company = useCompany(routine);
  const myParts = partsOfDancer(routine, company?.userId);
  const [wantsMine, setWantsMine] = useState(() => !query.has('part') && readStored(FILTER_KEY) === true);
  const canFilter = myParts.length > 0 && myParts.length < parts.length;
  // Going to a part that the filter hides, as from the song's timeline, lifts the filter.
  useEffect(() => focus.whenHidden(() => setWantsMine(false)), [focus]);
  const folder = useFolders(troupeId).tree.get(folderId);

  return (
    <Page
      back={{ href: paths.folder(troupeId, folderId), label: folder?.title ?? 'Routines' }}
      actions={<RoutineMenu routine={routine} />}
    >
      <div className={styles.heading}>
        <h1 className={styles.hiddenTitle}>{routine.title}</h1>
        <RoutineTitles routine={routine} />
        <RunAllButton routine={routine} />
      </div>
      <OfflineBanner />
      {routine.isDraft && company?.isShared && <DraftBanner routine={routine} />}
      <UnsavedTakes />
      <ChangesBanner routine={routine} onGoTo={(partId) => focus.goTo(partId)} />
      {parts.length > 0 && <Tips canEdit={routine.canEdit} />}
      {canFilter && (
        <div className={styles.filter}>
          <Segmented
            label="Which parts"
            isLabelHidden
            options={[
              { value: 'all', label: 'All parts' },
              { value: 'mine', label: `My parts (${myParts.length})` },
            ]}
            value={wantsMine ? 'mine' : 'all'}
            onChange={(which) => {
              setWantsMine(which === 'mine');
              writeStored(FILTER_KEY, which === 'mine');
            }}
          />
        </div>
      )}
      <div className={styles.columns} data-has-parts={parts.length > 0}>
        {parts.length > 0 && (
          <MoveDragArea routine={routine}>
            <PartDeck
              routine={routine}
              parts={canFilter && wantsMine ? myParts : parts}
              focus={focus}
              contents={CARD_CONTENTS}
            />
          </MoveDragArea>
        )}
        <SongList routine={routine} focus={focus} className={styles.songs} />
      </div>
      {company?.troupe.role === 'dancer' && <p className={styles.footnote}>{PROGRESS_IS_VISIBLE}</p>}
    </Page>
  );
}
