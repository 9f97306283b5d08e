import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from 'react';

const KEY_STEP_PIXELS = 16;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface DragSurfaceProps {
  label: string;
  className?: string;
  /** In pixels, by a finger or an arrow key. */
  onDrag(byX: number, byY: number): void;
  /** By two fingers or a wheel, about a point of the window. */
  onZoom?(factor: number, clientX: number, clientY: number): void;
  onDoubleClick?(): void;
  children?: ReactNode;
}

export function DragSurface({ label, onDrag, onZoom, ...props }: DragSurfaceProps) {
  const fingers = useRef(new Map<number, { x: number; y: number }>()).current;

  function onPointerMove({ pointerId, clientX: x, clientY: y }: PointerEvent) {
    const last = fingers.get(pointerId);
    if (!last) return;
    const other = [...fingers].find(([id]) => id !== pointerId)?.[1];
    fingers.set(pointerId, { x, y });
    if (!other) return onDrag(x - last.x, y - last.y);
    const spreadFrom = (point: typeof last) => Math.max(24, Math.hypot(point.x - other.x, point.y - other.y));
    onZoom?.(spreadFrom({ x, y }) / spreadFrom(last), other.x, other.y);
  }

  function onKeyDown(event: KeyboardEvent) {
    const direction = ARROWS[event.key];
    if (!direction) return;
    event.preventDefault();
    onDrag(direction[0] * KEY_STEP_PIXELS, direction[1] * KEY_STEP_PIXELS);
  }

  return (
    <button
      type="button"
      aria-label={label}
      data-takes-arrows
      {...props}
      onPointerDown={({ currentTarget, pointerId, clientX: x, clientY: y, button }) => {
        if (button !== 0) return;
        currentTarget.setPointerCapture(pointerId);
        fingers.set(pointerId, { x, y });
      }}
      onPointerMove={onPointerMove}
      onLostPointerCapture={({ pointerId }) => fingers.delete(pointerId)}
      onWheel={({ deltaY, clientX, clientY }) => onZoom?.(2 ** (-deltaY / 300), clientX, clientY)}
      onKeyDown={onKeyDown}
    />
  );
}
