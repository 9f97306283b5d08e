import type { Part } from '@runthrough/shared/api';
import { Download, Pencil, Scissors, Trash2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { paths } from '../app/paths.ts';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { RenameDialog } from '../ui/rename-dialog.tsx';
import { showError } from '../ui/toasts.tsx';
import { changePart, deletePart } from './part-actions.ts';

export function PartMenu({ part, canEdit }: { part: Part; canEdit: boolean }) {
  const router = useRouter();
  const [isRenaming, setIsRenaming] = useState(false);
  return (
    <>
      <Menu label={`Options for ${part.title}`}>
        {canEdit && (
          <>
            <MenuItem icon={Pencil} onAction={() => setIsRenaming(true)}>
              Rename
            </MenuItem>
            <MenuItem icon={Scissors} onAction={() => router.push(paths.trimPart(part))}>
              Trim
            </MenuItem>
          </>
        )}
        <MenuItem icon={Download} href={part.downloadUrl ?? undefined} download isDisabled={!part.downloadUrl}>
          Download as M4A
        </MenuItem>
        {canEdit && (
          <MenuItem icon={Trash2} isDestructive onAction={() => deletePart(part).catch(showError)}>
            Delete part
          </MenuItem>
        )}
      </Menu>
      {isRenaming && (
        <RenameDialog
          title="Rename part"
          name={part.title}
          onSave={(title) => changePart(part.id, { title })}
          onClose={() => setIsRenaming(false)}
        />
      )}
    </>
  );
}
