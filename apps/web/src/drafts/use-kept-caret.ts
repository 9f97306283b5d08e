import { useLayoutEffect } from 'react';

let lost: { key: string; start: number; end: number } | null = null;

/** When a field that is being typed in is drawn anew elsewhere, as after someone else's drag, the caret goes along. */
export function useKeptCaret(key: string, elementId: string): void {
  useLayoutEffect(() => {
    const field = document.getElementById(elementId);
    if (!(field instanceof HTMLTextAreaElement)) return;
    if (lost?.key === key) {
      field.focus();
      field.setSelectionRange(lost.start, lost.end);
    }
    return () => {
      if (document.activeElement !== field) return;
      lost = { key, start: field.selectionStart, end: field.selectionEnd };
      queueMicrotask(() => {
        lost = null;
      });
    };
  }, [key, elementId]);
}
