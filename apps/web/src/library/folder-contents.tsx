import { useInfiniteQuery, useMutation, useQuery } from '@tanstack/react-query';
import { AudioLines, FolderOpen, Sparkles } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { paths } from '../app/paths.ts';
import { RecordingsCard } from '../recordings/recordings-card.tsx';
import { createSampleRoutine } from '../routines/routine-actions.ts';
import type { MyTroupe } from '../troupes/use-troupe.ts';
import { Button } from '../ui/button.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { QueryStatus, ShowMore } from '../ui/paged-list.tsx';
import { showError } from '../ui/toasts.tsx';
import { ContinueCard } from './continue-card.tsx';
import { FolderCard } from './folder-card.tsx';
import styles from './library.module.css';
import { recentQuery, recordingsQuery, routinesQuery, useFolders } from './library-queries.ts';
import { RoutineCard } from './routine-card.tsx';
import { SearchBox, useSearchText } from './search-box.tsx';
import { SearchResults } from './search-results.tsx';

/** A dancer may be looking at the library when a coach releases a routine. */
const LOOK_FOR_NEWS_MS = 15_000;
const LOOK_FOR_READY_MS = 1000;

export function FolderContents({ troupe, folderId }: { troupe: MyTroupe; folderId: string | null }) {
  const routines = useInfiniteQuery({
    ...routinesQuery(troupe.id, folderId),
    refetchInterval: !troupe.isPersonal && LOOK_FOR_NEWS_MS,
  });
  const recordings = useInfiniteQuery({
    ...recordingsQuery(troupe.id, folderId),
    enabled: troupe.canEdit,
    // The library has no event stream to say when one is ready.
    refetchInterval: ({ state }) =>
      state.data?.pages.some(({ items }) => items.some(({ status }) => status === 'processing'))
        ? LOOK_FOR_READY_MS
        : false,
  });
  const { query: folderQuery, tree } = useFolders(troupe.id);
  const recent = useQuery({ ...recentQuery, enabled: folderId === null });
  const [text, setText] = useSearchText();
  const folders = tree.childrenOf(folderId);

  // They appear together, so that nothing moves under a finger that is already on its way.
  const awaited =
    [routines, folderQuery].find((query) => !query.data) ?? [recent, recordings].find((query) => query.isLoading);
  if (awaited) return <QueryStatus query={awaited} label="Loading your routines" />;
  if (routines.data?.length === 0 && folders.length === 0 && !recordings.data?.length) {
    if (folderId) return <EmptyFolder />;
    return troupe.isPersonal ? <EmptyLibrary /> : <EmptyTroupe troupe={troupe} />;
  }

  const [last] = folderId === null ? (recent.data ?? []) : [];
  return (
    <>
      <SearchBox text={text} onChange={setText} />
      {text.trim() ? (
        <SearchResults text={text} />
      ) : (
        <>
          {last && <ContinueCard recent={last} />}
          {folders.length > 0 && (
            <ul aria-label="Folders" className={styles.grid}>
              {folders.map((folder) => (
                <FolderCard
                  key={folder.id}
                  folder={folder}
                  folderCount={tree.childrenOf(folder.id).length}
                  canEdit={troupe.canEdit}
                />
              ))}
            </ul>
          )}
          <ul className={styles.grid}>
            {routines.data?.map((routine) => (
              <RoutineCard key={routine.id} routine={routine} canEdit={troupe.canEdit} isShared={!troupe.isPersonal} />
            ))}
          </ul>
          <QueryStatus query={routines} label="Loading your routines" />
          <ShowMore query={routines} />
          <RecordingsCard recordings={recordings.data ?? []}>
            <ShowMore query={recordings} />
          </RecordingsCard>
        </>
      )}
    </>
  );
}

function EmptyFolder() {
  return (
    <EmptyState
      icon={FolderOpen}
      title="This folder is empty"
      message="Make a routine here, or choose “Move to a folder” in the menu of one that you have."
    />
  );
}

function EmptyTroupe({ troupe }: { troupe: MyTroupe }) {
  const message = troupe.canEdit
    ? 'Make a routine here, or choose “Move to a troupe” in the menu of one that you have.'
    : 'Routines appear here once a coach releases them.';
  return <EmptyState icon={AudioLines} title="No routines yet" message={message} />;
}

function EmptyLibrary() {
  const router = useRouter();
  const sample = useMutation({
    mutationFn: createSampleRoutine,
    onSuccess: ({ id }) => router.push(paths.routine(id)),
    onError: showError,
  });
  return (
    <EmptyState
      icon={AudioLines}
      title="Start with a song"
      message="A routine is a song cut into parts, with the moves for each. Make a new one, or look around a finished one first."
    >
      <Button icon={Sparkles} isPending={sample.isPending || sample.isSuccess} onPress={() => sample.mutate()}>
        Try a sample routine
      </Button>
    </EmptyState>
  );
}
