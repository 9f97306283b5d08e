import { useDroppable } from '@dnd-kit/core';
import type { MovePosition } from '@runthrough/shared/api';

/** Props for a row before which a move can be dropped. */
export function useDropPlace(position: MovePosition) {
  const { setNodeRef, isOver } = useDroppable({ id: position.beforeMoveId ?? position.partId, data: { position } });
  return { ref: setNodeRef, 'data-drop-here': isOver };
}
