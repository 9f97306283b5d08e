import type { Recording, Routine } from '@runthrough/shared/api';
import { Download, FolderInput, Megaphone, MegaphoneOff, Music, Pencil, Pin, Scissors, Trash2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { paths } from '../app/paths.ts';
import { RenameDialog } from '../drafts/rename-dialog.tsx';
import { FolderPicker } from '../library/folder-picker.tsx';
import { player } from '../player/app-player.ts';
import { playheadSeconds } from '../player/use-playhead.ts';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { showError, tell } from '../ui/toasts.tsx';
import { useStore } from '../ui/use-store.ts';
import { changeRecording, deleteRecording, makeSongOf } from './recording-actions.ts';
import { TrimDialog } from './trim-dialog.tsx';

export function RecordingMenu({ recording, routine }: { recording: Recording; routine?: Routine }) {
  const { title, canEdit, isCue, partId, moveId, audioUrl } = recording;
  const router = useRouter();
  const [dialog, setDialog] = useState<'rename' | 'trim' | 'folder' | null>(null);
  const close = () => setDialog(null);
  const part = routine?.parts.find(({ id }) => id === partId);
  const isInPlayer = useStore(player, ({ moment }) => moment?.step.section.id === partId);
  const isReady = recording.status === 'ready';

  const change = (changes: Parameters<typeof changeRecording>[1]) =>
    changeRecording(recording, changes).catch(showError);
  const ownMoment = moveId ? undefined : (recording.atSeconds ?? part?.startSeconds);

  async function makeSong() {
    const routineId = await makeSongOf(recording);
    if (routine) tell(`“${title}” is now a song of this routine.`);
    else router.push(paths.routine(routineId));
  }

  return (
    <>
      <Menu label={`Options for recording ${title}`}>
        {canEdit && (
          <>
            <MenuItem icon={Pencil} onAction={() => setDialog('rename')}>
              Rename
            </MenuItem>
            <MenuItem icon={Scissors} isDisabled={!isReady} onAction={() => setDialog('trim')}>
              Trim
            </MenuItem>
          </>
        )}
        {canEdit && part && (
          <MenuItem
            icon={isCue ? MegaphoneOff : Megaphone}
            onAction={() => change({ isCue: !isCue, atSeconds: ownMoment })}
          >
            {isCue ? 'Keep it out of the song' : 'Play it over the song'}
          </MenuItem>
        )}
        {canEdit && part && !moveId && isInPlayer && (
          <MenuItem
            icon={Pin}
            onAction={() => change({ isCue: true, atSeconds: Math.max(part.startSeconds, playheadSeconds()) })}
          >
            Pin it at the playhead
          </MenuItem>
        )}
        {!routine && (
          <MenuItem icon={FolderInput} onAction={() => setDialog('folder')}>
            Move to a folder
          </MenuItem>
        )}
        {(!routine || routine.canEdit) && (
          <MenuItem icon={Music} isDisabled={!isReady} onAction={() => makeSong().catch(showError)}>
            {routine ? 'Use it as a song' : 'Make a routine of it'}
          </MenuItem>
        )}
        <MenuItem icon={Download} href={audioUrl ?? undefined} download={`${title}.m4a`} isDisabled={!audioUrl}>
          Download as M4A
        </MenuItem>
        {canEdit && (
          <MenuItem icon={Trash2} isDestructive onAction={() => deleteRecording(recording).catch(showError)}>
            Delete recording
          </MenuItem>
        )}
      </Menu>
      {dialog === 'rename' && (
        <RenameDialog
          title="Rename recording"
          name={title}
          onSave={(changes) => changeRecording(recording, changes)}
          onClose={close}
        />
      )}
      {dialog === 'trim' && <TrimDialog recording={recording} onClose={close} />}
      {dialog === 'folder' && (
        <FolderPicker
          troupeId={recording.troupeId}
          currentId={recording.folderId}
          onChoose={(folderId) => changeRecording(recording, { folderId })}
          onClose={close}
        />
      )}
    </>
  );
}
