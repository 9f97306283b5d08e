import { useEffect } from 'react';
import { useKnownMe } from '../../accounts/known-me.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { useStore } from '../../ui/use-store.ts';
import { recorderView } from './recorder-view.ts';

const RecorderDialog = onDemand(async () => (await import('./recorder-dialog.tsx')).RecorderDialog);

/** It lies above the pages, so that a take outlasts the card or the menu that began it. */
export function RecorderHost() {
  const view = useStore(recorderView);
  return view && <SignedInRecorder view={view} />;
}

function SignedInRecorder({ view }: { view: NonNullable<typeof recorderView.state> }) {
  const me = useKnownMe();
  useEffect(() => {
    if (me === null) recorderView.set(null);
  }, [me]);
  return me && <RecorderDialog {...view} me={me} onClose={() => recorderView.set(null)} />;
}
