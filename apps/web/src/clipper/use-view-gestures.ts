import { type RefObject, useEffect } from 'react';
import { pointerFraction } from '../waveform/scrub.ts';

const TAP_SLOP_PIXELS = 6;

interface ViewGestures {
  /** All in fractions of the element's width. */
  onTap(at: number): void;
  onPan(by: number): void;
  onZoom(factor: number, at: number): void;
}

/** One finger pans, two pinch, a wheel zooms, and a sideways wheel pans. `gestures` must not change identity. */
export function useViewGestures(ref: RefObject<HTMLElement | null>, gestures: ViewGestures): void {
  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    const fingers = new Map<number, number>();
    let tapStartX: number | null = null;

    function onPointerDown(this: HTMLElement, event: PointerEvent) {
      if (event.button !== 0) return;
      this.setPointerCapture(event.pointerId);
      fingers.set(event.pointerId, event.clientX);
      tapStartX = fingers.size === 1 ? event.clientX : null;
    }

    function onPointerMove(this: HTMLElement, { pointerId, clientX }: PointerEvent) {
      const lastX = fingers.get(pointerId);
      if (lastX === undefined) return;
      if (tapStartX !== null && Math.abs(clientX - tapStartX) < TAP_SLOP_PIXELS) return;
      tapStartX = null;
      const otherX = [...fingers].find(([id]) => id !== pointerId)?.[1];
      fingers.set(pointerId, clientX);
      if (otherX === undefined) gestures.onPan((lastX - clientX) / this.clientWidth);
      else gestures.onZoom(spread(clientX, otherX) / spread(lastX, otherX), pointerFraction(this, otherX));
    }

    function onPointerEnd(this: HTMLElement, { type, pointerId, clientX }: PointerEvent) {
      const isTap = fingers.delete(pointerId) && tapStartX !== null && type === 'pointerup';
      if (isTap) gestures.onTap(pointerFraction(this, clientX));
    }

    function onWheel(this: HTMLElement, event: WheelEvent) {
      event.preventDefault();
      const { deltaX, deltaY, ctrlKey, clientX } = event;
      // A pinch on a trackpad arrives as a wheel with Ctrl held, in much smaller steps.
      if (Math.abs(deltaX) > Math.abs(deltaY)) gestures.onPan(deltaX / this.clientWidth);
      else gestures.onZoom(2 ** (-deltaY / (ctrlKey ? 60 : 300)), pointerFraction(this, clientX));
    }

    const listening = new AbortController();
    const { signal } = listening;
    element.addEventListener('pointerdown', onPointerDown, { signal });
    element.addEventListener('pointermove', onPointerMove, { signal });
    element.addEventListener('pointerup', onPointerEnd, { signal });
    element.addEventListener('pointercancel', onPointerEnd, { signal });
    element.addEventListener('wheel', onWheel, { signal, passive: false });
    return () => listening.abort();
  }, [ref, gestures]);
}

/** Never so small that fingers above one another would zoom wildly. */
function spread(x: number, otherX: number): number {
  return Math.max(24, Math.abs(x - otherX));
}
