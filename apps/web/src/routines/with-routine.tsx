import type { Routine } from '@runthrough/shared/api';
import { type ReactNode, useEffect } from 'react';
import { DeadEnd } from '../ui/dead-end.tsx';
import { LoadingPage } from '../ui/progress.tsx';
import { useRoutine } from './use-routine.ts';

/** Shows a page about a routine once it has loaded, or why it has not. */
export function WithRoutine({ id, children }: { id: string; children(routine: Routine): ReactNode }) {
  const { routine, error, isGone, refetch } = useRoutine(id);
  usePageTitle(routine?.title);

  if (routine) return children(routine);
  if (isGone)
    return (
      <DeadEnd
        title="This routine is not here"
        message="It may have been deleted, be a draft, or belong to a troupe that you are not in."
      />
    );
  if (error) return <DeadEnd title="This routine did not load" message={error.message} onRetry={refetch} />;
  return <LoadingPage />;
}

export function usePageTitle(title: string | undefined): void {
  useEffect(() => {
    if (title) document.title = `${title} · Runthrough`;
  }, [title]);
}
