import type { Routine } from '@runthrough/shared/api';
import { draftStorage } from '../drafts/draft-storage.ts';
import { Store } from '../store.ts';
import { noteUnsavedWork } from '../ui/unsaved-work.ts';
import { type Batch, type MoveDraft, moveOutbox } from './move-outbox.ts';
import { moveOfLine, type PastedMove } from './pasted-list.ts';

interface StoredDraft {
  part: Batch['part'];
  draft: MoveDraft;
}

const BLANK: MoveDraft = { title: '', notes: '', typeId: null };

/** The move that is being typed for a part. Neither a change of page nor a closed tab loses it. */
export class MoveComposer extends Store<MoveDraft> {
  static readonly #all = new Map<string, MoveComposer>();

  static of(part: Batch['part']): MoveComposer {
    const key = `${draftStorage.owner()}/${part.id}`;
    const composer = MoveComposer.#all.get(key) ?? new MoveComposer(part);
    MoveComposer.#all.set(key, composer);
    return composer;
  }

  /** What was being typed for a part that is gone has no field any more. Being refused puts it back in sight. */
  static sendOrphans({ id, parts }: Routine): void {
    for (const stored of draftStorage.readAll('composers') as (StoredDraft | null)[]) {
      if (stored?.part.routineId !== id || parts.some((part) => part.id === stored.part.id)) continue;
      const composer = MoveComposer.of(stored.part);
      composer.write({ ...stored.draft, title: stored.draft.title.trim() || 'Untitled move' });
      composer.submit();
    }
  }

  readonly #part: Batch['part'];

  private constructor({ id, routineId }: Batch['part']) {
    super((draftStorage.read(`composers/${id}`) as StoredDraft | null)?.draft ?? BLANK);
    this.#part = { id, routineId };
  }

  get isWriting(): boolean {
    return this.state.title !== '' || this.state.notes !== '';
  }

  write(changes: Partial<MoveDraft>): void {
    this.set({ ...this.state, ...changes });
    const name = `composers/${this.#part.id}`;
    draftStorage.write(name, this.isWriting ? { part: this.#part, draft: this.state } : null);
    noteUnsavedWork(name, this.isWriting);
  }

  /** The fields clear at once, so the next move can be typed while the last is still being saved. */
  submit(): void {
    if (this.state.title.trim() !== '') this.submitList([moveOfLine(this.state.title)]);
  }

  /** Takes the place of the draft, whose note stays with the first of them. */
  submitList([first, ...rest]: PastedMove[]): void {
    if (!first) return;
    const { notes, typeId } = this.state;
    const moves = [{ ...first, notes: [first.notes, notes].filter(Boolean).join('\n') }, ...rest];
    moveOutbox.add(
      this.#part,
      moves.map((move) => ({ ...move, typeId })),
    );
    this.write(BLANK);
  }
}
