import type { NewMove } from '@runthrough/shared/api';
import { newId } from '../api/new-id.ts';
import { ApiError, isPassingTrouble, messageOf } from '../api/request.ts';
import { draftStorage } from '../drafts/draft-storage.ts';
import { cachedRoutine } from '../routines/routine-query.ts';
import { Store } from '../store.ts';
import { noteUnsavedWork } from '../ui/unsaved-work.ts';
import { createMoves } from './move-actions.ts';
import type { PastedMove } from './pasted-list.ts';

const RETRY_MS = 5000;

export interface MoveDraft extends PastedMove, Pick<NewMove, 'atSeconds' | 'place'> {
  typeId: string | null;
}

/** One typed move, or one pasted list. */
export interface Batch {
  id: string;
  typedAtMs: number;
  part: { id: string; routineId: string };
  /** They have their ids already, so sending them twice does no harm. */
  moves: (MoveDraft & { id: string })[];
  /** Why it has not arrived yet. It is tried again by itself. */
  delay?: string;
  /** Why the server will not take it. It waits for a person, and holds no other up. */
  refusal?: { code: string; message: string };
}

/** New moves on their way to the server, in the order in which they were typed. A closed tab loses none. */
class MoveOutbox extends Store<Batch[]> {
  #isSending = false;
  #retryTimer: ReturnType<typeof setTimeout> | undefined;

  /** Takes up what an earlier page left. */
  resume(): void {
    const stored = draftStorage.readAll('outbox').flatMap((batch) => (batch ? [batch as Batch] : []));
    this.set(stored.sort((a, b) => a.typedAtMs - b.typedAtMs));
    addEventListener('online', this.send);
    this.send();
  }

  add(part: Batch['part'], drafts: MoveDraft[]): void {
    const batch = {
      id: newId(),
      typedAtMs: Date.now(),
      part,
      moves: drafts.map((draft) => ({ ...draft, id: newId() })),
    };
    // Each has a key of its own, so two tabs cannot write over each other's.
    draftStorage.write(`outbox/${batch.id}`, batch);
    this.#show([...this.state, batch]);
    this.send();
  }

  retry(batch: Batch): void {
    this.#note(batch, { refusal: undefined });
    this.send();
  }

  forget({ id }: Batch): void {
    draftStorage.write(`outbox/${id}`, null);
    this.#show(this.state.filter((batch) => batch.id !== id));
  }

  readonly send = async (): Promise<void> => {
    const batch = this.state.find(({ refusal }) => !refusal);
    if (!batch || this.#isSending) return;
    clearTimeout(this.#retryTimer);
    this.#isSending = true;
    const goesOn = await this.#sendOne(batch);
    this.#isSending = false;
    if (goesOn) await this.send();
    else this.#retryTimer = setTimeout(this.send, RETRY_MS);
  };

  async #sendOne(batch: Batch): Promise<boolean> {
    // A type that was deleted meanwhile must not keep the words from being saved.
    const types = cachedRoutine(batch.part.routineId)?.moveTypes;
    const moves = batch.moves.map((move) =>
      types?.every(({ id }) => id !== move.typeId) ? { ...move, typeId: null } : move,
    );
    try {
      await createMoves(batch.part, moves);
      this.forget(batch);
      return true;
    } catch (error) {
      const [code, message] = [error instanceof ApiError ? error.code : 'unknown', messageOf(error)];
      const willPass = isPassingTrouble(error) || code === 'not-signed-in';
      this.#note(batch, willPass ? { delay: message } : { delay: undefined, refusal: { code, message } });
      return !willPass;
    }
  }

  #note({ id }: Batch, changes: Partial<Batch>): void {
    this.#show(this.state.map((batch) => (batch.id === id ? { ...batch, ...changes } : batch)));
  }

  #show(batches: Batch[]): void {
    this.set(batches);
    noteUnsavedWork('outbox', batches.length > 0);
  }
}

export const moveOutbox = new MoveOutbox([]);
