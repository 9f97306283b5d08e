/** State that lives outside React. Components read it with `useStore`. */
export class Store<State> {
  readonly initial: State;
  #state: State;
  readonly #listeners = new Set<() => void>();

  constructor(initial: State) {
    this.initial = initial;
    this.#state = initial;
  }

  get state(): State {
    return this.#state;
  }

  set(state: State): void {
    this.#state = state;
    for (const listener of this.#listeners) listener();
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };
}
