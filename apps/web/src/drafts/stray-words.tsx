import { moveOutbox } from '../moves/move-outbox.ts';
import { RefusedMoves } from '../moves/unsent-moves.tsx';
import { useStore } from '../ui/use-store.ts';
import styles from './draft-trouble.module.css';
import { DraftTrouble } from './draft-trouble.tsx';
import { strayDrafts } from './text-draft.ts';

/** Stays at the top of the window while there are words that could not be saved and have no place on the page. */
export function StrayWords() {
  const drafts = useStore(strayDrafts);
  const refused = useStore(moveOutbox).filter((batch) => batch.refusal);
  if (drafts.length + refused.length === 0) return null;
  return (
    <section aria-label="Not saved yet" className={styles.strays}>
      {drafts.map((draft) => (
        <DraftTrouble key={`${draft.subject.id}/${draft.subject.field}`} draft={draft} isStray />
      ))}
      {refused.map((batch) => (
        <RefusedMoves key={batch.id} batch={batch} />
      ))}
    </section>
  );
}
