import { clamp } from '@runthrough/shared';
import type { PointerEvent } from 'react';

/** How far across its element a pointer is, from 0 to 1. */
export function pointerFraction(element: Element, clientX: number): number {
  const { left, width } = element.getBoundingClientRect();
  return clamp((clientX - left) / width, 0, 1);
}

/** Handlers for an element that follows one finger from the moment it lands. */
export function scrubHandlers(onScrub: (fraction: number, phase: 'start' | 'move' | 'end' | 'cancel') => void) {
  const whileHeld = (phase: Parameters<typeof onScrub>[1]) => (event: PointerEvent) => {
    const { currentTarget, pointerId, clientX } = event;
    if (currentTarget.hasPointerCapture(pointerId)) onScrub(pointerFraction(currentTarget, clientX), phase);
  };
  return {
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0 || !event.isPrimary) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      whileHeld('start')(event);
    },
    onPointerMove: whileHeld('move'),
    onPointerUp: whileHeld('end'),
    onPointerCancel: () => onScrub(0, 'cancel'),
  };
}
