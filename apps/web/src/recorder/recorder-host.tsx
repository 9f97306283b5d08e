import { lazy, Suspense, useEffect } from 'react';
import { useKnownMe } from '../accounts/session.ts';
import { useStore } from '../ui/use-store.ts';
import { recorderView } from './recorder-view.ts';

const RecorderDialog = lazy(() =>
  import('./recorder-dialog.tsx').then((module) => ({ default: module.RecorderDialog })),
);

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
  return <Suspense>{me && <RecorderDialog {...view} me={me} onClose={() => recorderView.set(null)} />}</Suspense>;
}
