import { formatClock } from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { Plus, Trash2 } from 'lucide-react';
import { deletePart } from '../parts/part-actions.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { partColorStyle } from '../ui/part-color.ts';
import { showError } from '../ui/toasts.tsx';
import type { Clipper } from './clipper.ts';
import styles from './cut-list.module.css';

export function CutList({
  clipper,
  parts,
  editedPart,
}: {
  clipper: Clipper;
  parts: Part[];
  editedPart: Part | undefined;
}) {
  if (parts.length === 0) return null;
  return (
    <section aria-label="Parts of this song" className={styles.list}>
      <ol>
        {parts.map((part) => (
          <li key={part.id} className={styles.row} style={partColorStyle(part.color)} data-edited={part === editedPart}>
            <div className={styles.part}>
              <button
                type="button"
                className={styles.title}
                aria-label={`Trim ${part.title}`}
                onClick={() => clipper.edit(part)}
              >
                {part.title}
              </button>
              <span className={styles.times}>
                {formatClock(part.startSeconds, 1)}–{formatClock(part.endSeconds, 1)}
              </span>
            </div>
            <IconButton
              label={`Delete ${part.title}`}
              icon={Trash2}
              onPress={() => deletePart(part).catch(showError)}
            />
          </li>
        ))}
      </ol>
      {editedPart && (
        <Button tone="quiet" icon={Plus} onPress={() => clipper.startNew()}>
          Cut a new part
        </Button>
      )}
    </section>
  );
}
