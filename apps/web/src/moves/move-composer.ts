import type { Part } from '@runthrough/shared/api';
import { messageOf } from '../api/request.ts';
import { Store } from '../store.ts';
import { noteUnsavedWork } from '../ui/unsaved-work.ts';
import { createMove } from './move-actions.ts';

export interface MoveDraft {
  title: string;
  notes: string;
}

export interface FailedMove {
  id: number;
  draft: MoveDraft;
  reason: string;
}

interface ComposerState {
  draft: MoveDraft;
  savingCount: number;
  failures: FailedMove[];
}

const BLANK: MoveDraft = { title: '', notes: '' };

/** The moves of one part that are typed but not saved yet. It lives outside React, so a change of page loses none. */
export class MoveComposer extends Store<ComposerState> {
  static readonly #ofPart = new Map<string, MoveComposer>();

  static of(part: Part): MoveComposer {
    const composer = MoveComposer.#ofPart.get(part.id) ?? new MoveComposer(part);
    MoveComposer.#ofPart.set(part.id, composer);
    return composer;
  }

  readonly #part: Part;
  #saving = Promise.resolve();
  #lastFailureId = 0;

  private constructor(part: Part) {
    super({ draft: BLANK, savingCount: 0, failures: [] });
    this.#part = part;
  }

  get isWriting(): boolean {
    const { title, notes } = this.state.draft;
    return title !== '' || notes !== '';
  }

  write(changes: Partial<MoveDraft>): void {
    this.#change({ draft: { ...this.state.draft, ...changes } });
  }

  /** The fields clear at once, so the next move can be typed while the last is still being saved. */
  submit(): void {
    if (this.state.draft.title.trim() === '') return;
    this.#save(this.state.draft);
    this.write(BLANK);
  }

  retry(failure: FailedMove): void {
    this.#save(failure.draft);
    this.#forget(failure);
  }

  edit(failure: FailedMove): void {
    this.write(failure.draft);
    this.#forget(failure);
  }

  /** One at a time, so moves keep the order in which they were typed. */
  #save(draft: MoveDraft): void {
    this.#change({ savingCount: this.state.savingCount + 1 });
    this.#saving = this.#saving
      .then(() => createMove(this.#part, draft))
      .catch((error) => {
        this.#change({
          failures: [...this.state.failures, { id: ++this.#lastFailureId, draft, reason: messageOf(error) }],
        });
      })
      .then(() => this.#change({ savingCount: this.state.savingCount - 1 }));
  }

  #forget(failure: FailedMove): void {
    this.#change({ failures: this.state.failures.filter((other) => other !== failure) });
  }

  #change(changes: Partial<ComposerState>): void {
    this.set({ ...this.state, ...changes });
    const { savingCount, failures } = this.state;
    noteUnsavedWork(`${this.#part.id}/moves`, this.isWriting || savingCount > 0 || failures.length > 0);
  }
}
