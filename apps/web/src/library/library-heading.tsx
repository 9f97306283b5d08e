import type { Folder } from '@runthrough/shared/api';
import { FolderPlus, Import, Mic, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { paths } from '../app/paths.ts';
import { openRecorder } from '../recordings/recorder/recorder-view.ts';
import { TroupeSwitcher } from '../troupes/troupe-switcher.tsx';
import type { MyTroupe } from '../troupes/use-troupe.ts';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { NameDialog } from '../ui/name-dialog.tsx';
import { createFolder } from './folder-actions.ts';
import { ImportDialog } from './import-dialog.tsx';
import styles from './library.module.css';
import { NewRoutineButton } from './new-routine.tsx';

interface LibraryHeadingProps {
  troupe: MyTroupe;
  folderId: string | null;
  /** Undefined at the top of the library, and while the folders load. */
  folder: Folder | undefined;
}

export function LibraryHeading({ troupe, folderId, folder }: LibraryHeadingProps) {
  const [dialog, setDialog] = useState<'folder' | 'import' | null>(null);
  const close = () => setDialog(null);
  const destination = { troupeId: troupe.id, ...(folderId && { folderId }) };

  return (
    <div className={styles.heading}>
      <h1 dir="auto">{folderId ? (folder?.title ?? 'Folder') : <TroupeSwitcher current={troupe} />}</h1>
      {troupe.canEdit && (
        <div className={styles.actions}>
          <NewRoutineButton destination={destination} />
          <Menu label="Library options">
            <MenuItem icon={FolderPlus} onAction={() => setDialog('folder')}>
              New folder
            </MenuItem>
            <MenuItem icon={Mic} onAction={() => openRecorder(destination)}>
              Record
            </MenuItem>
            <MenuItem icon={Import} onAction={() => setDialog('import')}>
              Import a routine
            </MenuItem>
            <MenuItem icon={Trash2} href={paths.trash(troupe.id)}>
              Trash
            </MenuItem>
          </Menu>
        </div>
      )}
      {dialog === 'folder' && (
        <NameDialog
          title="New folder"
          name=""
          onSave={(title) => createFolder(troupe.id, { title, parentId: folderId })}
          onClose={close}
        />
      )}
      {dialog === 'import' && <ImportDialog destination={destination} onClose={close} />}
    </div>
  );
}
