import {
  type CollisionDetection,
  DndContext,
  type DragEndEvent,
  DragOverlay,
  type DroppableContainer,
  MouseSensor,
  TouchSensor,
  useDroppable,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import type { Move, Part, Routine } from '@runthrough/shared/api';
import { type ReactNode, useState } from 'react';
import { useIsSwiped } from '../parts/use-is-swiped.ts';
import { partColorStyle } from '../ui/part-color.ts';
import { showError } from '../ui/toasts.tsx';
import { positionMove } from './move-actions.ts';
import styles from './move-drag-area.module.css';

/** The tray offers the parts nearest to the move's own. "Move to…" reaches the rest. */
const TRAY_REACH = 3;
const BY_MOUSE = { activationConstraint: { distance: 4 } };
/** A thumb that lands on a number on its way to scrolling must not take the move along. */
const BY_TOUCH = { activationConstraint: { delay: 200, tolerance: 8 } };
const AUTO_SCROLL = {
  canScroll: (element: Element) => element === document.scrollingElement,
  threshold: { x: 0, y: 0.12 },
};
/** Keys move a row at once, and the row says its new number itself. */
const NO_ANNOUNCEMENTS = { onDragStart() {}, onDragOver() {}, onDragEnd() {}, onDragCancel() {} } as never;

/** Lets the moves of the cards in it be dragged to another place, in any part. */
export function MoveDragArea({ routine, children }: { routine: Routine; children: ReactNode }) {
  const sensors = useSensors(useSensor(MouseSensor, BY_MOUSE), useSensor(TouchSensor, BY_TOUCH));
  const isSwiped = useIsSwiped();
  const [dragged, setDragged] = useState<Move | null>(null);
  const index = routine.parts.findIndex(({ id }) => id === dragged?.partId);
  const trayParts = routine.parts.filter((_, other) => other !== index && Math.abs(other - index) <= TRAY_REACH);

  function onDragEnd({ over }: DragEndEvent) {
    setDragged(null);
    if (dragged && over) positionMove(routine.id, dragged, over.data.current?.position).catch(showError);
  }

  return (
    <DndContext
      sensors={sensors}
      collisionDetection={placeUnderPointer}
      autoScroll={AUTO_SCROLL}
      accessibility={{ announcements: NO_ANNOUNCEMENTS }}
      onDragStart={({ active }) => setDragged(active.data.current?.move)}
      onDragEnd={onDragEnd}
      onDragCancel={() => setDragged(null)}
    >
      {children}
      {dragged && isSwiped && trayParts.length > 0 && (
        <div className={styles.tray}>
          <p>Or move to</p>
          {trayParts.map((part) => (
            <TrayPart key={part.id} part={part} />
          ))}
        </div>
      )}
      <DragOverlay dropAnimation={null}>{dragged && <p className={styles.carried}>{dragged.title}</p>}</DragOverlay>
    </DndContext>
  );
}

function TrayPart({ part }: { part: Part }) {
  const position = { partId: part.id, beforeMoveId: null };
  const { setNodeRef, isOver } = useDroppable({ id: `tray/${part.id}`, data: { position, isInTray: true } });
  return (
    <span ref={setNodeRef} className={styles.part} style={partColorStyle(part.color)} data-drop-here={isOver}>
      {part.title}
    </span>
  );
}

/** A part in the tray that the pointer is on, or else the nearest gap between rows in the pointer's column. */
const placeUnderPointer: CollisionDetection = ({ droppableContainers, droppableRects, pointerCoordinates }) => {
  if (!pointerCoordinates) return [];
  const { x, y } = pointerCoordinates;
  const distanceTo = ({ id, data, node }: DroppableContainer) => {
    // The tray stays put while the page scrolls, which dnd-kit's own measures do not allow for.
    const rect = data.current?.isInTray ? node.current?.getBoundingClientRect() : droppableRects.get(id);
    if (!rect || x < rect.left - 16 || x > rect.right + 16) return Number.POSITIVE_INFINITY;
    if (!data.current?.isInTray) return Math.abs(rect.top - y);
    return x >= rect.left && x <= rect.right && y >= rect.top && y <= rect.bottom ? -1 : Number.POSITIVE_INFINITY;
  };
  return droppableContainers
    .map((container) => ({ id: container.id, distance: distanceTo(container) }))
    .filter(({ distance }) => Number.isFinite(distance))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, 1);
};
