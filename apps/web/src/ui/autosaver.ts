import { isPassingTrouble, messageOf } from '../api/request.ts';
import { Store } from '../store.ts';

const PAUSE_MS = 700;
const RETRY_MS = 5000;

export interface Draft {
  /** Null when nothing is waiting to be saved. */
  text: string | null;
  error: string | null;
}

type Save = (text: string) => Promise<unknown>;

/**
 * Saves one field's text as it is typed. Saves go one at a time, so the last text wins, and the text is kept until
 * one succeeds, even when its field has left the screen.
 */
export class Autosaver extends Store<Draft> {
  static readonly #unsaved = new Map<string, Autosaver>();

  /** The field's saver that still holds text, or a new one. */
  static for(fieldId: string): Autosaver {
    return Autosaver.#unsaved.get(fieldId) ?? new Autosaver(fieldId);
  }

  static #beforeLeaving(event: Event): void {
    for (const saver of Autosaver.#unsaved.values()) {
      // A save that is under way outlives the page. One that has been failing would not, so the browser asks.
      if (saver.state.error && event.type === 'beforeunload') event.preventDefault();
      saver.flush();
    }
  }

  readonly #fieldId: string;
  #save: Save | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isSaving = false;

  private constructor(fieldId: string) {
    super({ text: null, error: null });
    this.#fieldId = fieldId;
  }

  /** Without `save`, the text is shown but not stored, as when a title is empty for a moment. */
  type(text: string, save: Save | undefined): void {
    this.#save = save;
    this.set({ ...this.state, text });
    Autosaver.#unsaved.set(this.#fieldId, this);
    addEventListener('beforeunload', Autosaver.#beforeLeaving);
    document.addEventListener('visibilitychange', Autosaver.#beforeLeaving);
    this.#flushIn(PAUSE_MS);
  }

  /** The person has left the field. */
  finish(): void {
    if (this.#save) this.flush();
    else this.#forget();
  }

  async flush(): Promise<void> {
    clearTimeout(this.#timer);
    const { text } = this.state;
    if (text === null || !this.#save || this.#isSaving) return;
    this.#isSaving = true;
    try {
      await this.#save(text);
      if (this.state.text === text) this.#forget();
    } catch (error) {
      this.set({ ...this.state, error: messageOf(error) });
      if (isPassingTrouble(error)) this.#flushIn(RETRY_MS);
    }
    this.#isSaving = false;
    if (this.state.text !== null && this.state.text !== text) this.#flushIn(0);
  }

  #flushIn(delayMs: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), delayMs);
  }

  #forget(): void {
    Autosaver.#unsaved.delete(this.#fieldId);
    this.set(this.initial);
  }
}
