'use client';

import type { Routine } from '@runthrough/shared/api';
import { Trash2 } from 'lucide-react';
import { useRouter, useSearchParams } from 'next/navigation';
import { paths } from '../app/paths.ts';
import { PartList } from '../parts/part-list.tsx';
import { SongList } from '../songs/song-list.tsx';
import { AutosaveText } from '../ui/autosave-text.tsx';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { Page } from '../ui/page.tsx';
import { showError } from '../ui/toasts.tsx';
import styles from './routine.module.css';
import { changeRoutine, deleteRoutine } from './routine-actions.ts';
import { WithRoutine } from './with-routine.tsx';

export function RoutineScreen() {
  const id = useSearchParams().get('id') || 'none';
  return <WithRoutine id={id}>{(routine) => <RoutinePage key={routine.id} routine={routine} />}</WithRoutine>;
}

function RoutinePage({ routine }: { routine: Routine }) {
  const router = useRouter();
  const { id, canEdit } = routine;
  const menu = (
    <Menu label="Routine options">
      <MenuItem
        icon={Trash2}
        isDestructive
        onAction={() => deleteRoutine(routine).then(() => router.replace(paths.library), showError)}
      >
        Delete routine
      </MenuItem>
    </Menu>
  );

  return (
    <Page back={{ href: paths.library, label: 'Routines' }} actions={canEdit && menu}>
      <div>
        <h1 className={styles.hiddenTitle}>{routine.title}</h1>
        <AutosaveText
          fieldId={`${id}/title`}
          kind="title"
          label="Routine title"
          className={styles.title}
          value={routine.title}
          readOnly={!canEdit}
          onSave={(title) => changeRoutine(id, { title })}
        />
        <AutosaveText
          fieldId={`${id}/subtitle`}
          kind="line"
          label="Subtitle"
          placeholder={canEdit ? 'Add a subtitle' : undefined}
          className={styles.subtitle}
          value={routine.subtitle}
          readOnly={!canEdit}
          onSave={(subtitle) => changeRoutine(id, { subtitle })}
        />
      </div>
      <div className={styles.columns} data-has-parts={routine.parts.length > 0}>
        {routine.parts.length > 0 && <PartList routine={routine} />}
        <SongList routine={routine} />
      </div>
    </Page>
  );
}
