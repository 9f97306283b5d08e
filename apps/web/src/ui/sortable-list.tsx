import {
  type Announcements,
  closestCenter,
  DndContext,
  KeyboardSensor,
  PointerSensor,
  type UniqueIdentifier,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import {
  arrayMove,
  SortableContext,
  sortableKeyboardCoordinates,
  useSortable,
  verticalListSortingStrategy,
} from '@dnd-kit/sortable';
import { GripVertical } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './sortable-list.module.css';

interface SortableListProps<Item> {
  items: Item[];
  onReorder(items: Item[], moved: Item): void;
  children(item: Item, index: number): ReactNode;
}

/** Rows that are put in order by their grips: by dragging, or with Space and the arrow keys. */
export function SortableList<Item extends { id: string; title: string }>(props: SortableListProps<Item>) {
  const { items, onReorder, children } = props;
  const sensors = useSensors(
    useSensor(PointerSensor),
    useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates, scrollBehavior: 'auto' }),
  );
  const indexOf = ({ id }: { id: UniqueIdentifier }) => items.findIndex((item) => item.id === id);
  const placeOf = (row: { id: UniqueIdentifier }) => `place ${indexOf(row) + 1} of ${items.length}`;
  const announcements: Announcements = {
    onDragStart: ({ active }) => `Picked up ${items[indexOf(active)]?.title}.`,
    onDragOver: ({ over }) => (over ? `At ${placeOf(over)}.` : undefined),
    onDragEnd: ({ over }) => (over ? `Dropped at ${placeOf(over)}.` : 'Put back.'),
    onDragCancel: () => 'Put back.',
  };

  return (
    <DndContext
      sensors={sensors}
      collisionDetection={closestCenter}
      accessibility={{ announcements }}
      onDragEnd={({ active, over }) => {
        const moved = items[indexOf(active)];
        if (moved && over && over.id !== active.id) onReorder(arrayMove(items, indexOf(active), indexOf(over)), moved);
      }}
    >
      <SortableContext items={items} strategy={verticalListSortingStrategy}>
        <ol>
          {items.map((item, index) => (
            <Row key={item.id} id={item.id} title={item.title}>
              {children(item, index)}
            </Row>
          ))}
        </ol>
      </SortableContext>
    </DndContext>
  );
}

function Row({ id, title, children }: { id: string; title: string; children: ReactNode }) {
  const { setNodeRef, setActivatorNodeRef, attributes, listeners, transform, transition, isDragging } = useSortable({
    id,
  });
  return (
    <li
      ref={setNodeRef}
      className={styles.row}
      data-dragging={isDragging}
      style={{ transform: transform ? `translateY(${transform.y}px)` : undefined, transition }}
    >
      <button
        type="button"
        ref={setActivatorNodeRef}
        className={styles.grip}
        aria-label={`Reorder ${title}`}
        {...attributes}
        {...listeners}
      >
        <GripVertical aria-hidden size={20} />
      </button>
      {children}
    </li>
  );
}
