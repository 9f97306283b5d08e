import { formatClock } from '@runthrough/shared';
import type { RoutineSummary } from '@runthrough/shared/api';
import { Copy, FolderInput, Trash2, Users } from 'lucide-react';
import Link from 'next/link';
import { memo, useState } from 'react';
import { paths } from '../app/paths.ts';
import { keptRoutines } from '../offline/kept-routines.ts';
import { statusOf } from '../offline/kept-words.ts';
import { deleteRoutine, duplicateRoutine, moveRoutine } from '../routines/routine-actions.ts';
import { TransferDialog } from '../troupes/transfer-dialog.tsx';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { plural } from '../ui/plural.ts';
import { Tag } from '../ui/tag.tsx';
import { showError } from '../ui/toasts.tsx';
import { useStore } from '../ui/use-store.ts';
import { FolderPicker } from './folder-picker.tsx';
import styles from './library.module.css';
import { Thumbnail } from './thumbnail.tsx';

interface RoutineCardProps {
  routine: RoutineSummary;
  canEdit: boolean;
  isShared: boolean;
}

export const RoutineCard = memo(function RoutineCard({ routine, canEdit, isShared }: RoutineCardProps) {
  const { parts } = routine;
  const [dialog, setDialog] = useState<'folder' | 'troupe' | null>(null);
  const kept = useStore(keptRoutines, (all) => all[routine.id]);
  const seconds = parts.reduce((sum, part) => sum + part.lengthSeconds, 0);
  return (
    <li className={styles.card}>
      <div className={styles.names}>
        <div>
          <h2>
            <Link href={paths.routine(routine.id)} dir="auto" className={styles.link}>
              {routine.title}
            </Link>
          </h2>
          {routine.subtitle && <p dir="auto">{routine.subtitle}</p>}
        </div>
        {canEdit && (
          <Menu label={`Options for routine ${routine.title}`}>
            <MenuItem icon={FolderInput} onAction={() => setDialog('folder')}>
              Move to a folder
            </MenuItem>
            <MenuItem icon={Users} onAction={() => setDialog('troupe')}>
              Move to a troupe
            </MenuItem>
            <MenuItem icon={Copy} onAction={() => duplicateRoutine(routine).catch(showError)}>
              Duplicate
            </MenuItem>
            <MenuItem icon={Trash2} isDestructive onAction={() => deleteRoutine(routine).catch(showError)}>
              Delete routine
            </MenuItem>
          </Menu>
        )}
      </div>
      <Thumbnail runs={routine.thumbnail} className={styles.thumbnail} />
      <p className={styles.detail}>
        {parts.length > 0 ? `${plural(parts.length, 'part')} · ${formatClock(seconds)}` : 'No parts yet'}{' '}
        {isShared && routine.isDraft && <Tag>Draft</Tag>} {routine.hasChanges && <Tag isStrong>Updated</Tag>}{' '}
        {kept && <Tag>{statusOf(kept).label}</Tag>}
      </p>
      {dialog === 'troupe' && <TransferDialog routine={routine} onClose={() => setDialog(null)} />}
      {dialog === 'folder' && (
        <FolderPicker
          troupeId={routine.troupeId}
          currentId={routine.folderId}
          onChoose={(folderId) => moveRoutine(routine, folderId)}
          onClose={() => setDialog(null)}
        />
      )}
    </li>
  );
});
