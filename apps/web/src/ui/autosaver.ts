import { isPassingTrouble } from '../api/request.ts';
import { Store } from '../store.ts';
import { noteUnsavedWork } from './unsaved-work.ts';

const PAUSE_MS = 700;
const RETRY_MS = 5000;

export interface Draft<Value> {
  /** Null when nothing is waiting to be saved. */
  value: Value | null;
  /** Why the last save failed, or null. */
  error: unknown;
}

type Save<Value> = (value: Value) => Promise<unknown>;

/**
 * Saves one field's value as it is changed. Saves go one at a time, so the last value wins, and it is kept until
 * one succeeds, even when its field has left the screen.
 */
export class Autosaver<Value> extends Store<Draft<Value>> {
  static readonly #unsaved = new Map<string, Pick<Autosaver<unknown>, 'flush'>>();

  /** The field's saver that still holds a value, or a new one. */
  static for<Value>(fieldId: string): Autosaver<Value> {
    return (Autosaver.#unsaved.get(fieldId) as Autosaver<Value> | undefined) ?? new Autosaver(fieldId);
  }

  static #flushAll(): void {
    for (const saver of Autosaver.#unsaved.values()) saver.flush();
  }

  readonly #fieldId: string;
  #save: Save<Value> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isSaving = false;

  protected constructor(fieldId: string) {
    super({ value: null, error: null });
    this.#fieldId = fieldId;
  }

  /** True if a value that could not be saved is safe on the device, and nobody need be warned. */
  get canWait(): boolean {
    return false;
  }

  /** Without `save`, the value is shown but not stored, as when a title is empty for a moment. */
  change(value: Value, save: Save<Value> | undefined): void {
    this.#save = save;
    this.set({ ...this.state, value });
    Autosaver.#unsaved.set(this.#fieldId, this);
    addEventListener('beforeunload', Autosaver.#flushAll);
    document.addEventListener('visibilitychange', Autosaver.#flushAll);
    this.#flushIn(PAUSE_MS);
  }

  /** The person has left the field. */
  finish(): void {
    if (this.#save) this.flush();
    else this.discard();
  }

  async flush(): Promise<void> {
    clearTimeout(this.#timer);
    const { value } = this.state;
    if (value === null || !this.#save || this.#isSaving) return;
    this.#isSaving = true;
    try {
      await this.#save(value);
      if (this.state.value === value) this.discard();
    } catch (error) {
      if (this.state.value !== null) this.set({ ...this.state, error });
      // A save that is under way outlives the page. One that has been failing would not.
      noteUnsavedWork(this.#fieldId, this.state.value !== null && !this.canWait);
      if (isPassingTrouble(error)) this.#flushIn(RETRY_MS);
    }
    this.#isSaving = false;
    if (this.state.value !== null && this.state.value !== value) this.#flushIn(0);
  }

  #flushIn(delayMs: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), delayMs);
  }

  discard(): void {
    clearTimeout(this.#timer);
    Autosaver.#unsaved.delete(this.#fieldId);
    noteUnsavedWork(this.#fieldId, false);
    this.set(this.initial);
  }
}
