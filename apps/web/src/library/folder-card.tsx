import type { Folder } from '@runthrough/shared/api';
import { Folder as FolderIcon, FolderInput, Pencil, Trash2 } from 'lucide-react';
import Link from 'next/link';
import { useState } from 'react';
import { paths } from '../app/paths.ts';
import { RenameDialog } from '../drafts/rename-dialog.tsx';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { plural } from '../ui/plural.ts';
import { showError } from '../ui/toasts.tsx';
import { changeFolder, deleteFolder } from './folder-actions.ts';
import { FolderPicker } from './folder-picker.tsx';
import styles from './library.module.css';

export function FolderCard({
  folder,
  folderCount,
  canEdit,
}: {
  folder: Folder;
  folderCount: number;
  canEdit: boolean;
}) {
  const { id, troupeId, title, routineCount, recordingCount } = folder;
  const [dialog, setDialog] = useState<'rename' | 'move' | null>(null);
  const close = () => setDialog(null);
  const counts = [
    routineCount > 0 && plural(routineCount, 'routine'),
    recordingCount > 0 && plural(recordingCount, 'recording'),
    folderCount > 0 && plural(folderCount, 'folder'),
  ];

  return (
    <li className={styles.folder}>
      <FolderIcon aria-hidden />
      <div>
        <Link prefetch={false} href={paths.folder(troupeId, id)} dir="auto" className={styles.link}>
          {title}
        </Link>
        <p className={styles.detail}>{counts.filter(Boolean).join(' · ') || 'Empty'}</p>
      </div>
      {canEdit && (
        <Menu label={`Options for folder ${title}`}>
          <MenuItem icon={Pencil} onAction={() => setDialog('rename')}>
            Rename
          </MenuItem>
          <MenuItem icon={FolderInput} onAction={() => setDialog('move')}>
            Move to a folder
          </MenuItem>
          <MenuItem icon={Trash2} isDestructive onAction={() => deleteFolder(folder).catch(showError)}>
            Delete folder
          </MenuItem>
        </Menu>
      )}
      {dialog === 'rename' && (
        <RenameDialog
          title="Rename folder"
          name={title}
          onSave={(changes) => changeFolder(folder, changes)}
          onClose={close}
        />
      )}
      {dialog === 'move' && (
        <FolderPicker
          troupeId={troupeId}
          currentId={folder.parentId}
          movedFolderId={id}
          onChoose={(parentId) => changeFolder(folder, { parentId })}
          onClose={close}
        />
      )}
    </li>
  );
}
