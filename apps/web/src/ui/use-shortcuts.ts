import { useEffect, useEffectEvent } from 'react';

const TYPING = 'textarea, select, input:not([type="range"], [type="radio"], [type="checkbox"]), [role="menu"]';
const NUMBER = 'input[inputmode]';
const PRESSED_BY_SPACE = 'button, input[type="radio"], input[type="checkbox"]';
const MOVED_BY_ARROWS = '[role="slider"], input[type="range"], input[type="radio"], [data-takes-arrows]';

/** What was last clicked or tapped, unless the focus has been moved with Tab since. */
let clicked: EventTarget | null = null;

/** Keys for a whole screen, by their `key` in lower case. */
export function useShortcuts(actions: Record<string, (() => void) | undefined>): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const { key, target, ctrlKey, metaKey, altKey, repeat } = event;
    if (key === 'Tab') clicked = null;
    // Autofill sends key events that have no key.
    const action = key && actions[key.toLowerCase()];
    if (!action || ctrlKey || metaKey || altKey || !(target instanceof Element) || belongsTo(target, key)) return;
    event.preventDefault();
    event.stopPropagation();
    // A pedal that is held down repeats its key.
    if (!repeat) action();
  });

  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const noteClick = (event: Event) => {
      clicked = event.target;
    };
    addEventListener('keydown', (event) => onKeyDown(event), options);
    addEventListener('pointerdown', noteClick, options);
    return () => listening.abort();
  }, []);
}

/**
 * A control that was reached with the keyboard keeps the keys that it has a use for. One that merely has the focus
 * from a click does not, or the space bar and a pedal would work whatever was touched last.
 */
function belongsTo(control: Element, key: string): boolean {
  if (!clicked) {
    if (key === ' ' && control.matches(PRESSED_BY_SPACE)) return true;
    if (/^(Arrow|Page|Home$|End$)/.test(key) && control.matches(MOVED_BY_ARROWS)) return true;
  } else {
    // A stepper's buttons leave the focus in its number.
    if (control.matches(NUMBER)) return control === clicked || /^\d$/.test(key);
    // A handle that was just dragged is about to be nudged.
    if (/^Arrow(Left|Right)$/.test(key) && control.matches('[role="slider"], [data-takes-arrows]')) return true;
  }
  return control.closest(TYPING) !== null;
}
