import type { UseInfiniteQueryResult } from '@tanstack/react-query';
import { Button } from './button.tsx';
import { ErrorNotice } from './notice.tsx';
import { Progress } from './progress.tsx';

type Query = Pick<UseInfiniteQueryResult, 'isPending' | 'error'> & { refetch(): unknown };

/** The wait for a list, or why it has not come. */
export function QueryStatus({ query, label }: { query: Query; label: string }) {
  if (query.isPending) return <Progress label={label} fraction={null} />;
  return (
    query.error && (
      <ErrorNotice message={query.error.message}>
        <Button onPress={() => query.refetch()}>Try again</Button>
      </ErrorNotice>
    )
  );
}

export function ShowMore({ query }: { query: UseInfiniteQueryResult }) {
  return (
    query.hasNextPage && (
      <Button isPending={query.isFetchingNextPage} onPress={() => query.fetchNextPage()}>
        Show more
      </Button>
    )
  );
}
