import type { Move } from '@runthrough/shared/api';

const rowOf = ({ id }: Move) => document.querySelector(`[data-move="${id}"]`);

/** The page can only take the focus once a menu or a dialog has handed it back. */
export function afterOverlayCloses(takeFocus: () => void): void {
  requestAnimationFrame(() => requestAnimationFrame(takeFocus));
}

/** For a row that is about to leave. It picks a button, since a field would bring up a phone's keyboard. */
export function focusBeside(move: Move): void {
  const row = rowOf(move);
  const neighbour = (row?.nextElementSibling ?? row?.previousElementSibling)?.lastElementChild;
  const target = neighbour ?? row?.closest('article')?.querySelector('h2 button');
  afterOverlayCloses(() => target instanceof HTMLElement && target.focus({ preventScroll: true }));
}

/** After the last move comes the field that adds one. */
export function focusNextTitle(move: Move): void {
  const row = rowOf(move);
  const next = row?.nextElementSibling ?? row?.closest('article')?.querySelector('[data-composer]');
  const field = next?.querySelector('textarea');
  field?.focus();
  field?.setSelectionRange(field.value.length, field.value.length);
}
