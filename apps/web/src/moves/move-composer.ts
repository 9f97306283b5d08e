import type { Part } from '@runthrough/shared/api';
import { messageOf } from '../api/request.ts';
import { draftStorage } from '../drafts/draft-storage.ts';
import { cachedRoutine } from '../routines/routine-query.ts';
import { Store } from '../store.ts';
import { noteUnsavedWork } from '../ui/unsaved-work.ts';
import { createMoves } from './move-actions.ts';
import type { PastedMove } from './pasted-list.ts';

export interface MoveDraft extends PastedMove {
  typeId: string | null;
}

/** One typed move, or one pasted list. */
export interface Batch {
  id: number;
  moves: MoveDraft[];
  /** Null while it is being saved. */
  failure: string | null;
}

interface ComposerState {
  draft: MoveDraft;
  unsaved: Batch[];
}

const BLANK: MoveDraft = { title: '', notes: '', typeId: null };
const INTERRUPTED = 'The page was closed while saving, so it may be in the list already.';

/** The moves of one part that are typed but not saved yet. Neither a change of page nor a closed tab loses one. */
export class MoveComposer extends Store<ComposerState> {
  static readonly #all = new Map<string, MoveComposer>();

  static of(part: Part): MoveComposer {
    const key = `${draftStorage.owner()}/${part.id}`;
    const composer = MoveComposer.#all.get(key) ?? new MoveComposer(part);
    MoveComposer.#all.set(key, composer);
    return composer;
  }

  readonly #part: Pick<Part, 'id' | 'routineId'>;
  #saving = Promise.resolve();

  private constructor({ id, routineId }: Part) {
    const { draft = BLANK, unsaved = [] } = (draftStorage.read(`moves/${id}`) ?? {}) as Partial<ComposerState>;
    super({ draft, unsaved: unsaved.map((batch) => ({ ...batch, failure: batch.failure ?? INTERRUPTED })) });
    this.#part = { id, routineId };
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
    this.#save([this.state.draft]);
    this.write(BLANK);
  }

  /** Takes the place of the draft, whose note stays with the first of them. */
  submitList([first, ...rest]: PastedMove[]): void {
    if (!first) return;
    const { notes, typeId } = this.state.draft;
    const moves = [{ ...first, notes: [first.notes, notes].filter(Boolean).join('\n') }, ...rest];
    this.#save(moves.map((move) => ({ ...move, typeId })));
    this.write(BLANK);
  }

  retry(batch: Batch): void {
    this.#save(batch.moves);
    this.forget(batch);
  }

  edit(batch: Batch): void {
    this.write(batch.moves[0] ?? BLANK);
    this.forget(batch);
  }

  forget({ id }: Batch): void {
    this.#change({ unsaved: this.state.unsaved.filter((batch) => batch.id !== id) });
  }

  /** One at a time, so moves keep the order in which they were typed. */
  #save(moves: MoveDraft[]): void {
    const batch = { id: (this.state.unsaved.at(-1)?.id ?? 0) + 1, moves, failure: null };
    this.#change({ unsaved: [...this.state.unsaved, batch] });
    this.#saving = this.#saving
      .then(() =>
        createMoves(
          this.#part,
          moves.map((move) => this.#withKnownType(move)),
        ),
      )
      .then(
        () => this.forget(batch),
        (error) => {
          const failed = { ...batch, failure: messageOf(error) };
          this.#change({ unsaved: this.state.unsaved.map((other) => (other === batch ? failed : other)) });
        },
      );
  }

  /** A type that was deleted meanwhile must not keep the words from being saved. */
  #withKnownType(move: MoveDraft): MoveDraft {
    const types = cachedRoutine(this.#part.routineId)?.moveTypes;
    return !types || types.some(({ id }) => id === move.typeId) ? move : { ...move, typeId: null };
  }

  #change(changes: Partial<ComposerState>): void {
    this.set({ ...this.state, ...changes });
    const name = `moves/${this.#part.id}`;
    const holdsWork = this.isWriting || this.state.unsaved.length > 0;
    draftStorage.write(name, holdsWork ? this.state : null);
    noteUnsavedWork(name, holdsWork);
  }
}
