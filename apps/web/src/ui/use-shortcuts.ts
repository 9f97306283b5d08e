import { useEffect, useEffectEvent } from 'react';

const TYPING = 'textarea, select, input:not([type="range"], [type="radio"], [type="checkbox"]), [role="menu"]';
const PRESSED_BY_SPACE = 'button, input[type="radio"], input[type="checkbox"]';

/** Keys for a whole screen, by their `key` in lower case. A control that has a use for a key keeps it. */
export function useShortcuts(actions: Record<string, (() => void) | undefined>): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const { key, target, ctrlKey, metaKey, altKey, repeat, defaultPrevented } = event;
    // Autofill sends key events that have no key.
    const action = key && actions[key.toLowerCase()];
    if (!action || ctrlKey || metaKey || altKey || defaultPrevented || !(target instanceof Element)) return;
    if (target.closest(TYPING) || (key === ' ' && target.closest(PRESSED_BY_SPACE))) return;
    event.preventDefault();
    if (!repeat) action();
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKeyDown(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}
