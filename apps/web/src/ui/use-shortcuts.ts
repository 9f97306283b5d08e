import { useEffect, useEffectEvent, useRef } from 'react';

const TYPING = 'textarea, select, input:not([type="range"], [type="radio"], [type="checkbox"]), [role="menu"]';
const PRESSED_BY_SPACE = 'button, input[type="radio"], input[type="checkbox"]';
const MOVED_BY_ARROWS = '[role="slider"], input[type="range"], input[type="radio"]';

/**
 * Keys for a whole screen, by their `key` in lower case. A control that was reached with the keyboard keeps the keys
 * that it has a use for. One that merely has the focus from a click keeps only left and right: otherwise the space
 * bar or a pedal would work whatever was touched last.
 */
export function useShortcuts(actions: Record<string, (() => void) | undefined>): void {
  const isFocusFromClick = useRef(false);

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const { key, target, ctrlKey, metaKey, altKey, repeat } = event;
    if (key === 'Tab') isFocusFromClick.current = false;
    // Autofill sends key events that have no key.
    const action = key && actions[key.toLowerCase()];
    if (!action || ctrlKey || metaKey || altKey || !(target instanceof Element)) return;
    if (belongsToControl(key, target, isFocusFromClick.current)) return;
    event.preventDefault();
    event.stopPropagation();
    // A pedal that is held down repeats its key.
    if (!repeat) action();
  });

  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const noteClick = () => {
      isFocusFromClick.current = true;
    };
    addEventListener('keydown', (event) => onKeyDown(event), options);
    addEventListener('pointerdown', noteClick, options);
    return () => listening.abort();
  }, []);
}

function belongsToControl(key: string, control: Element, wasClicked: boolean): boolean {
  // Tapping a stepper's buttons leaves the focus in its number.
  if (wasClicked && control.matches('input[inputmode]') && /^( $|Page)/.test(key)) return false;
  if (control.closest(TYPING)) return true;
  if (key === ' ') return !wasClicked && control.matches(PRESSED_BY_SPACE);
  const keys = wasClicked ? /^Arrow(Left|Right)$/ : /^(Arrow|Page|Home$|End$)/;
  return keys.test(key) && control.matches(MOVED_BY_ARROWS);
}
