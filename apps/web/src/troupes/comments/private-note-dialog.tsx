import type { Part } from '@runthrough/shared/api';
import { AutosaveText } from '../../drafts/autosave-text.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import styles from './comment.module.css';

export function PrivateNoteDialog({ part, notes, onClose }: { part: Part; notes: string; onClose(): void }) {
  return (
    <Dialog title="Your private note" onClose={onClose}>
      <p className={styles.detail}>Only you can see it, not even your coaches. It saves itself.</p>
      <div className={styles.box}>
        <AutosaveText
          subject={{ routineId: part.routineId, kind: 'private-notes', id: part.id, field: 'notes' }}
          label={`Private note on ${part.title}`}
          placeholder="What do you want to remember?"
          autoFocus
          value={notes}
        />
      </div>
    </Dialog>
  );
}
