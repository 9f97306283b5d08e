import type { Routine } from '@runthrough/shared/api';
import { AutosaveText } from '../drafts/autosave-text.tsx';
import styles from './routine.module.css';

export function RoutineTitles({ routine, isCompact = false }: { routine: Routine; isCompact?: boolean }) {
  const { id, title, subtitle, canEdit } = routine;
  const subject = { routineId: id, kind: 'routines', id } as const;
  return (
    <div className={styles.titles} data-compact={isCompact}>
      <AutosaveText
        subject={{ ...subject, field: 'title' }}
        label="Routine title"
        className={styles.title}
        value={title}
        readOnly={!canEdit}
      />
      {(canEdit || subtitle) && (
        <AutosaveText
          subject={{ ...subject, field: 'subtitle' }}
          label="Subtitle"
          placeholder="Add a subtitle"
          className={styles.subtitle}
          value={subtitle}
          readOnly={!canEdit}
        />
      )}
    </div>
  );
}
