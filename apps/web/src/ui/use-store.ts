import { useSyncExternalStore } from 'react';
import type { Store } from '../store.ts';

/** `select` must return something the state already holds, or a plain value: a new object would render for ever. */
export function useStore<State, Selected = State>(store: Store<State>, select?: (state: State) => Selected): Selected {
  const read = (state: State) => (select ? select(state) : (state as unknown as Selected));
  return useSyncExternalStore(
    store.subscribe,
    () => read(store.state),
    () => read(store.initial),
  );
}
