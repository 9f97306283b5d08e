import type { Move } from '@runthrough/shared/api';
import { useState } from 'react';
import { useRoutine } from '../routines/use-routine.ts';
import { Button } from '../ui/button.tsx';
import { Choice } from '../ui/choice.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { showError } from '../ui/toasts.tsx';
import { positionMove } from './move-actions.ts';
import { focusBeside } from './row-focus.ts';

const LAST = { id: '', title: 'Last' };

/** Does what a drag does, for those who cannot drag, and for a part that is far away. */
export function MoveToDialog({ routineId, move, onClose }: { routineId: string; move: Move; onClose(): void }) {
  const parts = useRoutine(routineId).routine?.parts ?? [];
  const [position, setPosition] = useState({ partId: move.partId, beforeMoveId: LAST.id });
  const others = parts.find(({ id }) => id === position.partId)?.moves.filter(({ id }) => id !== move.id) ?? [];

  function submit() {
    onClose();
    if (position.partId !== move.partId) focusBeside(move);
    positionMove(routineId, move, { ...position, beforeMoveId: position.beforeMoveId || null }).catch(showError);
  }

  return (
    <Dialog title="Move to…" onClose={onClose}>
      <Choice
        label="Part"
        options={parts}
        value={position.partId}
        onChange={(partId) => setPosition({ partId, beforeMoveId: LAST.id })}
      />
      <Choice
        label="Place"
        options={[...others.map(({ id, title }) => ({ id, title: `Before ${title}` })), LAST]}
        value={position.beforeMoveId}
        onChange={(beforeMoveId) => setPosition({ ...position, beforeMoveId })}
      />
      <Button tone="primary" onPress={submit}>
        Move it
      </Button>
    </Dialog>
  );
}
