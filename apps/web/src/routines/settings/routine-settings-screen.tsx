'use client';

import { formatClock } from '@runthrough/shared';
import type { Routine } from '@runthrough/shared/api';
import { useMutation } from '@tanstack/react-query';
import { Copy, FolderInput, Link2, Music, Tag, Trash2 } from 'lucide-react';
import { useRouter, useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { paths } from '../../app/paths.ts';
import { FolderPicker } from '../../library/folder-picker.tsx';
import { useFolders } from '../../library/library-queries.ts';
import { SongMenu } from '../../songs/song-menu.tsx';
import { TroupeSharing } from '../../troupes/troupe-sharing.tsx';
import { DeadEnd } from '../../ui/dead-end.tsx';
import { Page } from '../../ui/page.tsx';
import { Spinner } from '../../ui/progress.tsx';
import { Row, Rows } from '../../ui/rows.tsx';
import { Section } from '../../ui/section.tsx';
import { showError } from '../../ui/toasts.tsx';
import { ExportChoices } from '../export-choices.tsx';
import { duplicateRoutine, moveRoutine } from '../routine-actions.ts';
import { useDeleteAndLeave } from '../routine-menu.tsx';
import { RoutineTitles } from '../routine-titles.tsx';
import { WithRoutine } from '../with-routine.tsx';
import { PartOrder } from './part-order.tsx';

export function RoutineSettingsScreen() {
  const id = useSearchParams().get('id') || 'none';
  return <WithRoutine id={id}>{(routine) => <RoutineSettings routine={routine} />}</WithRoutine>;
}

function RoutineSettings({ routine }: { routine: Routine }) {
  if (!routine.canEdit)
    return <DeadEnd title="Only a coach can change this routine" message="You can still play every part." />;
  return (
    <Page title="Routine settings" back={{ href: paths.routine(routine.id), label: routine.title }}>
      <Section title="Name" hint="Tap to change it.">
        <RoutineTitles routine={routine} isCompact />
      </Section>
      <Section title="Parts" hint="Drag them into the order in which they are run. Tap a name to change it.">
        <PartOrder routine={routine} />
      </Section>
      {routine.tracks.length > 0 && (
        <Section title="Music" hint="A new mix can take a song’s place, and keep its parts and pins.">
          <Rows>
            {routine.tracks.map((track) => (
              <Row
                key={track.id}
                lead={<Music aria-hidden />}
                title={track.title}
                detail={[track.fileName, track.durationSeconds && formatClock(track.durationSeconds)]
                  .filter(Boolean)
                  .join(' · ')}
              >
                <SongMenu routine={routine} track={track} />
              </Row>
            ))}
          </Rows>
        </Section>
      )}
      <Section title="Sharing">
        <TroupeSharing routine={routine}>
          <Row
            lead={<Link2 aria-hidden />}
            title="Publish"
            detail="A link for people with no account"
            href={paths.publish(routine.id)}
          />
        </TroupeSharing>
      </Section>
      <Section title="Export">
        <ExportChoices routine={routine} />
      </Section>
      <Section title="Organise">
        <Organising routine={routine} />
      </Section>
    </Page>
  );
}

function Organising({ routine }: { routine: Routine }) {
  const { id, troupeId, folderId } = routine;
  const router = useRouter();
  const [isMoving, setIsMoving] = useState(false);
  const folders = useFolders(troupeId).tree.pathTo(folderId);
  const deleteAndLeave = useDeleteAndLeave(routine);
  const copying = useMutation({
    mutationFn: () => duplicateRoutine(routine),
    onSuccess: (copy) => router.push(paths.routine(copy.id)),
    onError: showError,
  });

  return (
    <>
      <Rows>
        <Row
          lead={<FolderInput aria-hidden />}
          title="Move to a folder"
          detail={`Now in ${folders.map(({ title }) => title).join(' › ') || 'Routines'}`}
          onPress={() => setIsMoving(true)}
        />
        <Row
          lead={<Tag aria-hidden />}
          title="Move types"
          detail="Labels such as Turn or Jump"
          href={paths.moveTypes(troupeId, id)}
        />
        <Row
          lead={copying.isPending ? <Spinner /> : <Copy aria-hidden />}
          title="Duplicate routine"
          detail="A copy to try changes on"
          onPress={() => copying.isPending || copying.mutate()}
        />
        <Row
          lead={<Trash2 aria-hidden />}
          title="Delete routine"
          detail="It can be restored from the trash"
          onPress={deleteAndLeave}
        />
      </Rows>
      {isMoving && (
        <FolderPicker
          troupeId={troupeId}
          currentId={folderId}
          onChoose={(chosenId) => moveRoutine(routine, chosenId)}
          onClose={() => setIsMoving(false)}
        />
      )}
    </>
  );
}
