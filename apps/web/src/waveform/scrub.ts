import { clamp } from '@runthrough/shared';
import type { PointerEvent } from 'react';

/** How far across its element a pointer is, from 0 to 1. */
export function pointerFraction(element: Element, clientX: number): number {
  const { left, width } = element.getBoundingClientRect();
  return clamp((clientX - left) / width, 0, 1);
}

/** Handlers for an element that follows one finger from the moment it lands. */
export function scrubHandlers(onScrub: (fraction: number) => void) {
  function whileHeld({ currentTarget, pointerId, clientX }: PointerEvent) {
    if (currentTarget.hasPointerCapture(pointerId)) onScrub(pointerFraction(currentTarget, clientX));
  }
  return {
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0 || !event.isPrimary) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      whileHeld(event);
    },
    onPointerMove: whileHeld,
    onPointerUp: whileHeld,
  };
}
