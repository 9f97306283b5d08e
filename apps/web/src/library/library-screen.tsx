'use client';

import type { Routine } from '@runthrough/shared/api';
import { useInfiniteQuery, useMutation } from '@tanstack/react-query';
import { AudioLines, Plus, Sparkles } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { AccountMenu } from '../accounts/account-menu.tsx';
import { paths } from '../app/paths.ts';
import { createSampleRoutine } from '../routines/routine-actions.ts';
import { Button } from '../ui/button.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { Progress } from '../ui/progress.tsx';
import { showError } from '../ui/toasts.tsx';
import styles from './library.module.css';
import { libraryQuery } from './library-query.ts';
import { NewRoutineDialog } from './new-routine-dialog.tsx';
import { RoutineCard } from './routine-card.tsx';

export function LibraryScreen() {
  const router = useRouter();
  const open = (routine: Routine) => router.push(paths.routine(routine.id));
  const library = useInfiniteQuery(libraryQuery);
  const sample = useMutation({ mutationFn: createSampleRoutine, onSuccess: open, onError: showError });
  const [isCreating, setIsCreating] = useState(false);
  const routines = library.data?.pages.flatMap((page) => page.items);

  const newRoutineButton = (
    <Button tone="primary" icon={Plus} onPress={() => setIsCreating(true)}>
      New routine
    </Button>
  );

  return (
    <Page actions={<AccountMenu />}>
      <div className={styles.heading}>
        <h1>Routines</h1>
        {routines && routines.length > 0 && newRoutineButton}
      </div>
      {library.isPending && <Progress label="Loading your routines" fraction={null} />}
      {library.error && (
        <ErrorNotice message={library.error.message}>
          <Button onPress={() => library.refetch()}>Try again</Button>
        </ErrorNotice>
      )}
      {routines?.length === 0 ? (
        <EmptyState
          icon={AudioLines}
          title="Start with a song"
          message="A routine is a song cut into parts, with the moves for each. Make your own, or look around a finished one first."
        >
          {newRoutineButton}
          <Button icon={Sparkles} isPending={sample.isPending || sample.isSuccess} onPress={() => sample.mutate()}>
            Try a sample routine
          </Button>
        </EmptyState>
      ) : (
        <ul className={styles.grid}>
          {routines?.map((routine) => (
            <RoutineCard key={routine.id} routine={routine} />
          ))}
        </ul>
      )}
      {library.hasNextPage && (
        <Button isPending={library.isFetchingNextPage} onPress={() => library.fetchNextPage()}>
          Show more
        </Button>
      )}
      {isCreating && <NewRoutineDialog onCreated={open} onClose={() => setIsCreating(false)} />}
    </Page>
  );
}
