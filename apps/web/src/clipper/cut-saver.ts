import type { Snapper, TimeRange } from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { currentTextsOf, isPassingTrouble, messageOf } from '../api/request.ts';
import { staleMessage } from '../drafts/use-text-edit.ts';
import { changePart, createPart } from '../parts/part-actions.ts';
import { Store } from '../store.ts';
import { noteUnsavedWork } from '../ui/unsaved-work.ts';

export interface Song {
  routineId: string;
  trackId: string;
  durationSeconds: number;
  snapper(): Snapper;
  /** This song's parts as they are now, in the routine's order. */
  parts(): Part[];
}

/** Stands for a part, also before the server has made it and given it an id. */
export interface Target {
  partId: string | null;
  /** Its title as it was last seen here. A trim that leaves it alone must not undo someone else's renaming. */
  savedTitle?: string;
  /** The first half, when this is the second half of a split. */
  splitFrom?: Target;
}

interface Cut {
  target: Target;
  range: TimeRange;
  title: string;
}

interface SaverState {
  /** In order. The first is being saved, unless there is an error. */
  waiting: Cut[];
  error: string | null;
}

/**
 * Saves cuts one at a time, so that they can be tapped in time with the music however slow the server is. When the
 * connection fails, they all wait for a retry. A cut that the server refuses is dropped, with the reason.
 */
export class CutSaver extends Store<SaverState> {
  readonly #song: Song;
  #saving: Promise<boolean> | undefined;

  constructor(song: Song) {
    super({ waiting: [], error: null });
    this.#song = song;
  }

  /** Resolves to whether these cuts, and all before them, were saved. Without cuts, it is the retry. */
  save(...cuts: Cut[]): Promise<boolean> {
    this.#change({ waiting: [...this.state.waiting, ...cuts], error: null });
    this.#saving ??= this.#saveWaiting().finally(() => {
      this.#saving = undefined;
    });
    return this.#saving;
  }

  /** Shows a message where those from saving appear. */
  complain(error: string): void {
    if (this.state.waiting.length === 0) this.#change({ error });
  }

  /** Clears the error, and gives up the cuts that it was holding back. */
  dismiss(): void {
    if (this.state.error) this.#change({ waiting: [], error: null });
  }

  async #saveWaiting(): Promise<boolean> {
    let refusal: string | null = null;
    for (let [cut] = this.state.waiting; cut; [cut] = this.state.waiting) {
      try {
        await this.#saveOne(cut);
      } catch (error) {
        if (isPassingTrouble(error)) {
          this.#change({ error: `Your cuts are not saved yet. ${messageOf(error)}` });
          return false;
        }
        const theirTitle = currentTextsOf(error)?.title;
        if (theirTitle) cut.target.savedTitle = theirTitle;
        refusal = theirTitle ? staleMessage([theirTitle]) : messageOf(error);
      }
      this.#change({ waiting: this.state.waiting.slice(1) });
    }
    this.#change({ error: refusal });
    return refusal === null;
  }

  async #saveOne({ target, range, title: typedTitle }: Cut): Promise<void> {
    const { routineId, trackId } = this.#song;
    const parts = this.#song.parts();
    const title = typedTitle.trim() ? typedTitle : undefined;
    // A part that has been deleted meanwhile is made anew.
    const exists = (partId?: string | null): partId is string => parts.some(({ id }) => id === partId);
    if (exists(target.partId)) {
      const renaming = title !== target.savedTitle && { title, expected: { title: target.savedTitle } };
      await changePart(target.partId, { ...range, ...renaming });
    } else {
      const beforePartId = parts.find((part) => part.startSeconds > range.startSeconds)?.id;
      const splitFromPartId = exists(target.splitFrom?.partId) ? target.splitFrom.partId : undefined;
      target.partId = (await createPart(routineId, { ...range, title, trackId, beforePartId, splitFromPartId })).id;
    }
    target.savedTitle = title ?? target.savedTitle;
  }

  #change(changes: Partial<SaverState>): void {
    this.set({ ...this.state, ...changes });
    noteUnsavedWork(`${this.#song.trackId}/cuts`, this.state.waiting.length > 0);
  }
}
