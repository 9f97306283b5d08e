import type { Part, Routine } from '@runthrough/shared/api';
import { Flag, Mic, Palette, Pencil, Pin, Scissors, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { paths } from '../app/paths.ts';
import { RenameDialog } from '../drafts/rename-dialog.tsx';
import { playFrom } from '../player/commands.ts';
import { openToPin } from '../player/pinning.ts';
import { recordFor } from '../recordings/recorder/recorder-view.ts';
import { cachedRoutine } from '../routines/routine-query.ts';
import { ColorChoice } from '../ui/color-choice.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/menu.tsx';
import { partColorStyle } from '../ui/part-color.ts';
import { showError } from '../ui/toasts.tsx';
import { MarkerList } from './markers/marker-list.tsx';
import { changePart, deletePart, recolorPart } from './part-actions.ts';
import { PartDownloads } from './part-downloads.tsx';

export function PartMenu({ part, canEdit }: { part: Part; canEdit: boolean }) {
  const [dialog, setDialog] = useState<'rename' | 'color' | 'markers' | null>(null);
  const close = () => setDialog(null);

  function withRoutine(act: (routine: Routine) => void) {
    const routine = cachedRoutine(part.routineId);
    if (routine) act(routine);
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
            <MenuSeparator />
          </>
        )}
        <MenuItem icon={Mic} onAction={() => withRoutine((routine) => recordFor(routine, { partId: part.id }))}>
          Record for this part
        </MenuItem>
        <PartDownloads part={part} />
        {canEdit && <MenuSeparator />}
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
