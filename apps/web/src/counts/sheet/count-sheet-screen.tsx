'use client';

import type { Routine } from '@runthrough/shared/api';
import { Download, Play, Printer } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { paths } from '../../app/paths.ts';
import { player } from '../../player/app-player.ts';
import { rehearsal } from '../../player/rehearsal.ts';
import { downloadExport, mayExport } from '../../routines/download-export.ts';
import { WithRoutine } from '../../routines/with-routine.tsx';
import { trackOf } from '../../songs/track-of.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { Page } from '../../ui/page.tsx';
import { showError } from '../../ui/toasts.tsx';
import { useStore } from '../../ui/use-store.ts';
import styles from './count-sheet.module.css';
import { PartSheet } from './part-sheet.tsx';

export function CountSheetScreen() {
  const id = useSearchParams().get('routine') || 'none';
  return <WithRoutine id={id}>{(routine) => <CountSheet routine={routine} />}</WithRoutine>;
}

/** A row for each eight and a cell for each count, with the parts at the side. */
export function CountSheet({ routine }: { routine: Routine }) {
  const { id, title, parts, moveTypes, canEdit } = routine;
  const soundingId = useStore(player, ({ moment }) => moment?.step.section.id);

  function playAll() {
    rehearsal.cue(id, id);
    player.play();
  }

  const actions = (
    <>
      {mayExport(routine) && (
        <IconButton
          label="Download as CSV"
          icon={Download}
          onPress={() => downloadExport(routine, 'count-sheet').catch(showError)}
        />
      )}
      <Button icon={Printer} onPress={() => print()}>
        Print
      </Button>
    </>
  );

  return (
    <Page back={{ href: paths.routine(id), label: 'Routine' }} actions={actions}>
      <div className={styles.top}>
        <div>
          <h1 dir="auto">{title}</h1>
          <p>
            Count sheet
            {canEdit && parts.length > 0 && (
              <span className={styles.onScreen}>. Type in a cell to put a move on that count.</span>
            )}
          </p>
        </div>
        {parts.length > 0 && (
          <Button tone="primary" icon={Play} className={styles.onScreen} onPress={playAll}>
            Play all
          </Button>
        )}
      </div>
      {parts.length === 0 && <p className={styles.note}>Cut the song into parts, and their eights show here.</p>}
      <div className={styles.sheet} data-count-sheet>
        {parts.map((part) => (
          <PartSheet
            key={part.id}
            part={part}
            track={trackOf(routine, part)}
            moveTypes={moveTypes}
            canEdit={canEdit}
            isSounding={part.id === soundingId}
          />
        ))}
      </div>
    </Page>
  );
}
