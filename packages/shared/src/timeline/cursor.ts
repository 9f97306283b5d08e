/**
 * A place in a drill. It names music and not clock time, so it keeps its meaning when the speed or another setting
 * changes, and when the audio context has to be thrown away.
 */
export type Cursor = { pass: number } & (
  | { phase: 'top' }
  | { phase: 'rest' | 'countdown'; remainingSeconds: number }
  | { phase: 'music'; sectionId: string; seconds: number }
);

export const BEGINNING: Cursor = { pass: 0, phase: 'top' };
