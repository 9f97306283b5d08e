import type { Part } from '@runthrough/shared/api';
import { api } from '../api/request.ts';
import { Version } from '../drafts/draft-trouble.tsx';
import { Button } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { Spinner } from '../ui/progress.tsx';
import { showError } from '../ui/toasts.tsx';
import { useStore } from '../ui/use-store.ts';
import styles from './move.module.css';
import { MoveComposer } from './move-composer.ts';
import { type Batch, moveOutbox } from './move-outbox.ts';

/** A part's new moves that are still on their way, in the place where they will be. */
export function UnsentMoves({ part }: { part: Part }) {
  const outbox = useStore(moveOutbox);
  const moves = outbox
    .flatMap((batch) => (batch.part.id === part.id && !batch.refusal ? batch.moves : []))
    .filter(({ id }) => !part.moves.some((move) => move.id === id));
  return (
    <>
      {moves.map(({ id, title }) => (
        <div key={id} className={styles.unsent}>
          <span className={styles.number}>
            <Spinner />
          </span>
          <p dir="auto">{title}</p>
        </div>
      ))}
      <UnsentDelay part={part} />
    </>
  );
}

/** Why a part's new moves have not arrived yet. */
export function UnsentDelay({ part }: { part: Part }) {
  const outbox = useStore(moveOutbox);
  const isWaiting = outbox.some((batch) => batch.part.id === part.id && !batch.refusal);
  const delay = isWaiting && outbox.find((batch) => batch.delay)?.delay;
  if (!delay) return null;
  return (
    <ErrorNotice message={`Not saved yet. ${delay}`}>
      <Button onPress={moveOutbox.send}>Try again</Button>
    </ErrorNotice>
  );
}

export function RefusedMoves({ batch }: { batch: Batch }) {
  const { part, moves, refusal } = batch;
  const composer = MoveComposer.of(part);
  useStore(composer);
  const isPartGone = refusal?.code === 'not-found';
  const words = moves.flatMap(({ title, notes }) => (notes ? [title, notes] : [title])).join('\n');
  const restore = () => api.post(`/parts/${part.id}/restore`).then(() => moveOutbox.retry(batch), showError);

  function edit() {
    composer.write({ title: moves[0]?.title, notes: moves[0]?.notes, typeId: moves[0]?.typeId });
    moveOutbox.forget(batch);
  }

  return (
    <ErrorNotice message={`Not saved yet. ${refusal?.message}`} detail={<Version whose="You wrote" text={words} />}>
      <Button tone="quiet" onPress={() => moveOutbox.forget(batch)}>
        Discard
      </Button>
      {!isPartGone && moves.length === 1 && (
        <Button tone="quiet" isDisabled={composer.isWriting} onPress={edit}>
          Edit
        </Button>
      )}
      {isPartGone ? (
        <Button onPress={restore}>Restore and save</Button>
      ) : (
        <Button onPress={() => moveOutbox.retry(batch)}>Try again</Button>
      )}
    </ErrorNotice>
  );
}
