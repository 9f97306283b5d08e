import { type ComponentType, useEffect } from 'react';
import { Store } from '../store.ts';
import { tell } from './toasts.tsx';
import { useStore } from './use-store.ts';

const RETRY_MS = 3000;

/**
 * A component whose script is fetched when it is first shown, or with `preload`. React's own `lazy` would take the
 * whole page down, and the music with it, when that fails.
 */
export function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>) {
  const loaded = new Store<ComponentType<Props> | null>(null);
  const preload = () =>
    load().then(
      (component) => loaded.set(component),
      () => undefined,
    );

  // biome-ignore lint/correctness/noComponentHookFactories: it is called once for each module, as `lazy` is
  function OnDemand(props: Props) {
    const Component = useStore(loaded);
    useEffect(() => {
      if (Component) return;
      preload().then(() => loaded.state || tell('The server cannot be reached. This opens once it can.'));
      const timer = setInterval(preload, RETRY_MS);
      return () => clearInterval(timer);
    }, [Component]);
    return Component && <Component {...props} />;
  }
  return Object.assign(OnDemand, { preload });
}
