import { api, currentTextsOf, isPassingTrouble } from '../api/request.ts';
import { applyToRoutine, refreshRoutine } from '../routines/routine-query.ts';
import { Store } from '../store.ts';
import { Autosaver } from '../ui/autosaver.ts';
import { draftStorage } from './draft-storage.ts';
import { joinVersions } from './join-versions.ts';
import { pathOf, type TextSubject, withText } from './text-subject.ts';

interface StoredDraft {
  subject: TextSubject;
  text: string;
  base: string;
  unanswered: string[];
}

/** Drafts whose save has failed while their field is not on screen. */
export const strayDrafts = new Store<TextDraft[]>([]);

/** Private notes that wait for a connection, by part. Nobody else needs them, so that is no trouble. */
export const waitingNotes = new Store<Record<string, string>>({});

const unsaved = new Map<string, TextDraft>();
const keyOf = ({ id, field }: TextSubject) => `texts/${id}/${field}`;

/** Takes up what an earlier page could not save. */
export function resumeTextDrafts(): void {
  // These are another account's, and stay on the device under its name.
  for (const draft of [...unsaved.values()]) draft.discard();
  for (const stored of draftStorage.readAll('texts') as (StoredDraft | null)[]) {
    if (stored) TextDraft.of(stored.subject).resume(stored);
  }
}

/** What has been typed over a text. It never replaces words that its writer has not seen. */
export class TextDraft extends Autosaver<string> {
  static of(subject: TextSubject): TextDraft {
    return unsaved.get(keyOf(subject)) ?? new TextDraft(subject);
  }

  readonly subject: TextSubject;
  /** The saved text that the draft began from. */
  #base = '';
  /** Texts that were sent with no reply. The server may hold one, and that is no conflict. */
  #unanswered: string[] = [];
  #fieldsOnScreen = 0;

  private constructor(subject: TextSubject) {
    super(keyOf(subject));
    this.subject = subject;
    this.subscribe(() => this.#keepTrack());
  }

  /** Someone else's text, while it stands in the way. */
  get theirs(): string | undefined {
    return currentTextsOf(this.state.error)?.[this.subject.field];
  }

  override get canWait(): boolean {
    return this.subject.kind === 'private-notes' && isPassingTrouble(this.state.error);
  }

  type(text: string, savedText: string): void {
    if (this.state.value === null) this.#base = savedText;
    const isBlankTitle = this.subject.field === 'title' && text.trim() === '';
    this.change(text, isBlankTitle ? undefined : (latest) => this.#send(latest));
  }

  resume({ text, base, unanswered }: StoredDraft): void {
    this.#unanswered = unanswered;
    this.type(text, base);
    this.finish();
  }

  keep(whose: 'mine' | 'both'): void {
    const [{ theirs }, mine] = [this, this.state.value];
    if (theirs === undefined || mine === null) return;
    this.#base = theirs;
    const separator = this.subject.field === 'notes' ? '\n' : ' / ';
    this.type(whose === 'mine' ? mine : joinVersions(theirs, mine, separator), theirs);
    this.finish();
  }

  /** Returns the way to say that the field has left the screen. */
  noteOnScreen(): () => void {
    this.#fieldsOnScreen++;
    this.#keepTrack();
    return () => {
      this.#fieldsOnScreen--;
      this.finish();
      this.#keepTrack();
    };
  }

  async #send(text: string): Promise<void> {
    const { routineId, field } = this.subject;
    const patch = () => api.patch(pathOf(this.subject), { [field]: text, expected: { [field]: this.#base } });
    if (!this.#unanswered.includes(text)) this.#unanswered.push(text);
    this.#keepTrack();
    await patch().catch((error) => {
      const current = currentTextsOf(error)?.[field];
      if (current === undefined) throw error;
      if (!this.#unanswered.includes(current)) {
        this.#unanswered = [];
        refreshRoutine(routineId);
        throw error;
      }
      this.#base = current;
      return patch();
    });
    this.#base = text;
    this.#unanswered = [];
    applyToRoutine(routineId, (routine) => withText(routine, this.subject, text));
    this.#keepTrack();
  }

  #keepTrack(): void {
    const { subject, state } = this;
    const key = keyOf(subject);
    if (state.value !== null) {
      unsaved.set(key, this);
      draftStorage.write(key, { subject, text: state.value, base: this.#base, unanswered: this.#unanswered });
    } else if (unsaved.get(key) === this) {
      unsaved.delete(key);
      draftStorage.write(key, null);
    }
    if (subject.kind === 'private-notes') {
      const { [subject.id]: _, ...others } = waitingNotes.state;
      waitingNotes.set(this.canWait && state.value !== null ? { ...others, [subject.id]: state.value } : others);
    }
    const isStray = state.error !== null && !this.canWait && this.#fieldsOnScreen === 0;
    if (isStray === strayDrafts.state.includes(this)) return;
    strayDrafts.set(isStray ? [...strayDrafts.state, this] : strayDrafts.state.filter((other) => other !== this));
  }
}
