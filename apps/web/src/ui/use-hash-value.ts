import { useSyncExternalStore } from 'react';

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

/** A value after the `#`, where links carry their tokens. Null until the page has started, and empty if there is none. */
export function useHashValue(name: string): string | null {
  return useSyncExternalStore(
    subscribe,
    () => new URLSearchParams(location.hash.slice(1)).get(name) ?? '',
    () => null,
  );
}
