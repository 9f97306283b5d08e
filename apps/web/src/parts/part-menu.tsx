import type { Part, Routine } from '@runthrough/shared/api';
import { Download, Flag, ImageDown, Mic, Palette, Pencil, Pin, Scissors, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { paths } from '../app/paths.ts';
import { RenameDialog } from '../drafts/rename-dialog.tsx';
import { MarkerList } from '../markers/marker-list.tsx';
import { playFrom } from '../player/commands.ts';
import { openToPin } from '../player/pinning.ts';
import { recordFor } from '../recorder/recorder-view.ts';
import { cachedRoutine } from '../routines/routine-query.ts';
import { trackOf } from '../songs/track-of.ts';
import { ColorChoice } from '../ui/color-choice.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { partColorStyle } from '../ui/part-color.ts';
import { showError } from '../ui/toasts.tsx';
import { isVisiting } from '../visitors/link-id.ts';
import { downloadWaveform } from '../waveform/download-image.ts';
import { tintsOf } from '../waveform/scene.ts';
import { changePart, deletePart, recolorPart } from './part-actions.ts';

export function PartMenu({ part, canEdit }: { part: Part; canEdit: boolean }) {
  const [dialog, setDialog] = useState<'rename' | 'color' | 'markers' | null>(null);
  const close = () => setDialog(null);

  function withRoutine(act: (routine: Routine) => void) {
    const routine = cachedRoutine(part.routineId);
    if (routine) act(routine);
  }

  function downloadPicture(routine: Routine) {
    const track = trackOf(routine, part);
    if (track) downloadWaveform(`${routine.title} - ${part.title}`, track, part, tintsOf([part])).catch(showError);
  }
  return (
    <>
      <Menu label={`Options for ${part.title}`}>
        {canEdit && (
          <>
            <MenuItem icon={Pin} isDisabled={part.moves.length === 0} onAction={() => openToPin(part)}>
              Pin moves to the music
            </MenuItem>
            <MenuItem icon={Flag} onAction={() => setDialog('markers')}>
              Markers
            </MenuItem>
            <MenuItem icon={Scissors} href={paths.trimPart(part)}>
              Trim
            </MenuItem>
            <MenuItem icon={Pencil} onAction={() => setDialog('rename')}>
              Rename
            </MenuItem>
            <MenuItem icon={Palette} onAction={() => setDialog('color')}>
              Change colour
            </MenuItem>
          </>
        )}
        {!isVisiting(part.routineId) && (
          <MenuItem icon={Mic} onAction={() => withRoutine((routine) => recordFor(routine, { partId: part.id }))}>
            Record for this part
          </MenuItem>
        )}
        <MenuItem icon={ImageDown} onAction={() => withRoutine(downloadPicture)}>
          Download the waveform
        </MenuItem>
        <MenuItem icon={Download} href={part.downloadUrl ?? undefined} download isDisabled={!part.downloadUrl}>
          Download as M4A
        </MenuItem>
        {canEdit && (
          <MenuItem icon={Trash2} isDestructive onAction={() => deletePart(part).catch(showError)}>
            Delete part
          </MenuItem>
        )}
      </Menu>
      {dialog === 'rename' && (
        <RenameDialog
          title="Rename part"
          name={part.title}
          onSave={(changes) => changePart(part.id, changes)}
          onClose={close}
        />
      )}
      {dialog === 'color' && (
        <Dialog title={part.title} onClose={close}>
          <ColorChoice value={part.color} onChange={(color) => recolorPart(part, color).catch(showError)} />
        </Dialog>
      )}
      {dialog === 'markers' && (
        <Dialog title="Markers" style={partColorStyle(part.color)} onClose={close}>
          <MarkerList
            part={part}
            timesOfNew={() => ({ startSeconds: part.startSeconds, endSeconds: null })}
            onJump={(seconds) => {
              close();
              playFrom(part, seconds);
            }}
          />
        </Dialog>
      )}
    </>
  );
}
