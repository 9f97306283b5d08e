import { useDraggable } from '@dnd-kit/core';
import type { Move, MovePosition, Part } from '@runthrough/shared/api';
import { GripVertical } from 'lucide-react';
import { type KeyboardEvent, useLayoutEffect, useRef } from 'react';
import { cachedRoutine } from '../routines/routine-query.ts';
import { showError } from '../ui/toasts.tsx';
import styles from './move.module.css';
import { positionMove } from './move-actions.ts';

const STEPS: Record<string, 1 | -1> = { ArrowUp: -1, ArrowDown: 1 };

/** The move that the arrow keys are carrying. Its row loses the focus by changing places, and takes it again. */
let carriedId: string | null = null;

/** A move's number, by which it is dragged. With the focus on it, the up and down keys move it. */
export function MoveGrip({ routineId, move, number }: { routineId: string; move: Move; number: number }) {
  const { setNodeRef, listeners, isDragging } = useDraggable({ id: move.id, data: { move } });
  const grip = useRef<HTMLButtonElement>(null);

  // biome-ignore lint/correctness/useExhaustiveDependencies: a new number is the sign that it has arrived
  useLayoutEffect(() => {
    if (carriedId !== move.id) return;
    carriedId = null;
    grip.current?.focus();
  }, [move.id, number]);

  function onKeyDown(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const position = positionAfterStep(cachedRoutine(routineId)?.parts ?? [], move.id, step);
    if (!position) return;
    carriedId = move.id;
    positionMove(routineId, move, position).catch(showError);
  }

  return (
    <button
      type="button"
      ref={(element) => {
        grip.current = element;
        setNodeRef(element);
      }}
      className={styles.grip}
      aria-label={`Reorder move ${number}`}
      aria-description="Use the up and down keys"
      data-dragging={isDragging}
      {...listeners}
      onKeyDown={onKeyDown}
    >
      <GripVertical aria-hidden />
      {number}
    </button>
  );
}

/** Past either end of its part, a move goes on into the neighbouring one. */
function positionAfterStep(parts: Part[], moveId: string, step: 1 | -1): MovePosition | undefined {
  const partIndex = parts.findIndex(({ moves }) => moves.some(({ id }) => id === moveId));
  const part = parts[partIndex];
  if (!part) return undefined;
  const index = part.moves.findIndex(({ id }) => id === moveId);
  if (part.moves[index + step])
    return { partId: part.id, beforeMoveId: part.moves[step > 0 ? index + 2 : index - 1]?.id ?? null };
  const neighbour = parts[partIndex + step];
  return neighbour && { partId: neighbour.id, beforeMoveId: (step > 0 && neighbour.moves[0]?.id) || null };
}
