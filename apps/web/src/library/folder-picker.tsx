import { useMutation } from '@tanstack/react-query';
import { Folder, Library } from 'lucide-react';
import { Dialog } from '../ui/dialog.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { QueryStatus } from '../ui/paged-list.tsx';
import { Row, Rows } from '../ui/rows.tsx';
import settingStyles from '../ui/setting.module.css';
import { useFolders } from './library-queries.ts';

interface FolderPickerProps {
  troupeId: string;
  currentId: string | null;
  /** It cannot go into itself, nor into what it holds. */
  movedFolderId?: string;
  onChoose(folderId: string | null): Promise<unknown>;
  onClose(): void;
}

export function FolderPicker({ troupeId, currentId, movedFolderId, onChoose, onClose }: FolderPickerProps) {
  const { query, tree } = useFolders(troupeId);
  const moving = useMutation({ mutationFn: (folderId: string | null) => onChoose(folderId), onSuccess: onClose });
  const folders = tree
    .descendantsOf(null)
    .filter(({ id }) => !tree.pathTo(id).some((above) => above.id === movedFolderId));
  const choice = (id: string | null) => ({ isCurrent: id === currentId, onPress: () => moving.mutate(id) });

  return (
    <Dialog title="Move to a folder" onClose={onClose}>
      <QueryStatus query={query} label="Loading folders" />
      {moving.error && <ErrorNotice message={moving.error.message} />}
      <Rows>
        <Row lead={<Library aria-hidden />} title="Routines" {...choice(null)} />
        {folders.map(({ id, title }) => (
          <Row
            key={id}
            lead={<Folder aria-hidden />}
            title={title}
            // Deep folders are set in by ever less, so that their names keep some room.
            style={{ paddingLeft: 20 * tree.pathTo(id).length ** 0.75 }}
            {...choice(id)}
          />
        ))}
      </Rows>
      {query.isSuccess && folders.length === 0 && (
        <p className={settingStyles.note}>To make a folder, choose “New folder” in the library’s menu.</p>
      )}
    </Dialog>
  );
}
