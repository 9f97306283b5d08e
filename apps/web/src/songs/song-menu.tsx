import type { Routine, Track } from '@runthrough/shared/api';
import { ImageDown, ListPlus, Pencil, Replace, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { RenameDialog } from '../drafts/rename-dialog.tsx';
import { createPart } from '../parts/part-actions.ts';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { showError } from '../ui/toasts.tsx';
import { downloadWaveform } from '../waveform/download-image.ts';
import { tintsOf } from '../waveform/scene.ts';
import { NewMixDialog } from './new-mix/new-mix-dialog.tsx';
import { changeTrack, removeTrack } from './track-actions.ts';

export function SongMenu({ routine, track }: { routine: Routine; track: Track }) {
  const [dialog, setDialog] = useState<'rename' | 'replace' | null>(null);
  const close = () => setDialog(null);
  const tints = tintsOf(routine.parts.filter(({ trackId }) => trackId === track.id));
  const downloadPicture = () =>
    downloadWaveform(track.title, track, { startSeconds: 0, endSeconds: track.durationSeconds ?? 0 }, tints);
  const addWhole = () => createPart(track.routineId, { trackId: track.id, title: track.title }).catch(showError);
  return (
    <>
      <Menu label={`Options for song ${track.title}`}>
        <MenuItem icon={ListPlus} isDisabled={track.durationSeconds === null} onAction={addWhole}>
          Use it whole as a part
        </MenuItem>
        <MenuItem icon={Replace} onAction={() => setDialog('replace')}>
          Replace with a new mix
        </MenuItem>
        <MenuItem icon={Pencil} onAction={() => setDialog('rename')}>
          Rename
        </MenuItem>
        <MenuItem
          icon={ImageDown}
          isDisabled={track.durationSeconds === null}
          onAction={() => downloadPicture().catch(showError)}
        >
          Download the waveform
        </MenuItem>
        <MenuItem icon={Trash2} isDestructive onAction={() => removeTrack(track).catch(showError)}>
          Remove song
        </MenuItem>
      </Menu>
      {dialog === 'rename' && (
        <RenameDialog
          title="Rename song"
          name={track.title}
          onSave={(changes) => changeTrack(track.id, changes)}
          onClose={close}
        />
      )}
      {dialog === 'replace' && <NewMixDialog routine={routine} track={track} onClose={close} />}
    </>
  );
}
