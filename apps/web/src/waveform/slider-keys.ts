import type { KeyboardEvent } from 'react';

const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: Number.NEGATIVE_INFINITY,
  End: Number.POSITIVE_INFINITY,
};

/** The keys of a slider, as a number of steps: ten with Shift, a tenth with Alt, and endless for Home and End. */
export function onSliderKey(move: (steps: number) => void) {
  return (event: KeyboardEvent) => {
    const steps = STEPS[event.key];
    if (steps === undefined || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    move(steps * (event.shiftKey ? 10 : 1) * (event.altKey ? 0.1 : 1));
  };
}
