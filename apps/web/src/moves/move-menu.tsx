import { formatClock } from '@runthrough/shared';
import type { Move } from '@runthrough/shared/api';
import { ArrowDownUp, Copy, Mic, NotebookPen, PinOff, Tag, Trash2, UserRoundPlus } from 'lucide-react';
import { useState } from 'react';
import { recordFor } from '../recordings/recorder/recorder-view.ts';
import { cachedRoutine } from '../routines/routine-query.ts';
import { AssignDialog } from '../troupes/assignments/assign-dialog.tsx';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { offerUndo, showError } from '../ui/toasts.tsx';
import { changeMove, deleteMove, duplicateMove } from './move-actions.ts';
import { MoveToDialog } from './move-to-dialog.tsx';
import { focusBeside } from './row-focus.ts';
import { TypePicker } from './types/type-picker.tsx';

interface MoveMenuProps {
  routineId: string;
  move: Move;
  number: number;
  canAssign: boolean;
  onAddNote?(): void;
}

export function MoveMenu({ routineId, move, number, canAssign, onAddNote }: MoveMenuProps) {
  const [dialog, setDialog] = useState<'type' | 'place' | 'dancers' | null>(null);
  const close = () => setDialog(null);
  const { atSeconds } = move;

  function record() {
    const routine = cachedRoutine(routineId);
    if (routine) recordFor(routine, { moveId: move.id });
  }

  async function unpin() {
    await changeMove(routineId, move, { atSeconds: null });
    offerUndo(`Unpinned “${move.title}”.`, () => changeMove(routineId, move, { atSeconds }));
  }

  return (
    <>
      <Menu label={`Options for move ${number}`}>
        {onAddNote && (
          <MenuItem icon={NotebookPen} onAction={onAddNote}>
            Add a note
          </MenuItem>
        )}
        <MenuItem icon={Tag} onAction={() => setDialog('type')}>
          Choose a type
        </MenuItem>
        {canAssign && (
          <MenuItem icon={UserRoundPlus} onAction={() => setDialog('dancers')}>
            Assign dancers
          </MenuItem>
        )}
        <MenuItem icon={Mic} onAction={record}>
          Record a cue
        </MenuItem>
        <MenuItem icon={ArrowDownUp} onAction={() => setDialog('place')}>
          Move to…
        </MenuItem>
        <MenuItem icon={Copy} onAction={() => duplicateMove(routineId, move).catch(showError)}>
          Duplicate
        </MenuItem>
        {atSeconds !== null && (
          <MenuItem icon={PinOff} onAction={() => unpin().catch(showError)}>
            {`Unpin from ${formatClock(atSeconds)}`}
          </MenuItem>
        )}
        <MenuItem
          icon={Trash2}
          isDestructive
          onAction={() => {
            focusBeside(move);
            deleteMove(routineId, move).catch(showError);
          }}
        >
          Delete move
        </MenuItem>
      </Menu>
      {dialog === 'type' && (
        <TypePicker
          routineId={routineId}
          typeId={move.typeId}
          onChoose={(typeId) => changeMove(routineId, move, { typeId }).catch(showError)}
          onClose={close}
        />
      )}
      {dialog === 'dancers' && (
        <AssignDialog
          routineId={routineId}
          title={move.title}
          subject={{ partId: move.partId, moveId: move.id }}
          onClose={close}
        />
      )}
      {dialog === 'place' && <MoveToDialog routineId={routineId} move={move} onClose={close} />}
    </>
  );
}
