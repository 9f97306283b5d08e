import { formatExactClock, type RangeEdge } from '@runthrough/shared';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useId } from 'react';
import { playheadSeconds } from '../player/use-playhead.ts';
import { Button, IconButton } from '../ui/button.tsx';
import fieldStyles from '../ui/field.module.css';
import { useStore } from '../ui/use-store.ts';
import type { Clipper } from './clipper.ts';
import styles from './edge-field.module.css';

export const TIME_ERROR_ID = 'time-error';

const NAMES = { startSeconds: 'Start', endSeconds: 'End' };

/** A typed time that stays in step with its handle. What cannot be used is kept on screen, with the reason. */
export function EdgeField({ clipper, edge, stepSeconds }: { clipper: Clipper; edge: RangeEdge; stepSeconds: number }) {
  const id = useId();
  const seconds = useStore(clipper, (state) => state.selection[edge]);
  const draft = useStore(clipper, (state) => state.typed[edge]);
  const name = NAMES[edge];

  return (
    <div className={styles.field}>
      <label htmlFor={id} className={fieldStyles.label}>
        {name}
      </label>
      <IconButton
        label={`${name} earlier`}
        tone="secondary"
        icon={ChevronLeft}
        onPress={() => clipper.placeEdge(edge, seconds - stepSeconds)}
      />
      <input
        id={id}
        className={styles.input}
        inputMode="decimal"
        enterKeyHint="done"
        autoComplete="off"
        aria-invalid={Boolean(draft?.error)}
        aria-describedby={draft?.error && TIME_ERROR_ID}
        value={draft?.text ?? formatExactClock(seconds)}
        onChange={({ target }) => clipper.type(edge, target.value)}
        onFocus={({ target }) => target.select()}
        onBlur={() => clipper.applyTyped()}
        onKeyDown={({ key }) => {
          if (key === 'Enter') clipper.applyTyped();
          if (key === 'Escape') clipper.moveEdge(edge, seconds);
        }}
      />
      <IconButton
        label={`${name} later`}
        tone="secondary"
        icon={ChevronRight}
        onPress={() => clipper.placeEdge(edge, seconds + stepSeconds)}
      />
      <Button
        aria-label={`${name} here, at the playhead`}
        className={styles.here}
        onPress={() => clipper.markEdge(edge, playheadSeconds())}
      >
        Here
      </Button>
    </div>
  );
}
