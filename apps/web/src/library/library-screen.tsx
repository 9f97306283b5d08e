'use client';

import { Users } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { AccountMenu } from '../accounts/account-menu.tsx';
import { connection } from '../api/connection.ts';
import { paths } from '../app/paths.ts';
import { HomeScreenHint } from '../device/install/home-screen-advice.tsx';
import { keptRoutines } from '../offline/kept-routines.ts';
import { NewVersionBanner } from '../offline/new-version-banner.tsx';
import { OfflineLibrary } from '../offline/offline-library.tsx';
import { UnsavedTakes } from '../recordings/recorder/unsaved-takes.tsx';
import { useTroupe } from '../troupes/use-troupe.ts';
import { LinkButton } from '../ui/button.tsx';
import { DeadEnd } from '../ui/dead-end.tsx';
import { Page } from '../ui/page.tsx';
import { useStore } from '../ui/use-store.ts';
import { FolderContents } from './folder-contents.tsx';
import { LibraryHeading } from './library-heading.tsx';
import { useFolders } from './library-queries.ts';

export function LibraryScreen() {
  const hasCopies = useStore(keptRoutines, (kept) => Object.keys(kept).length > 0);
  return !useStore(connection) && hasCopies ? <OfflineLibrary /> : <Library />;
}

function Library() {
  const troupe = useTroupe();
  const folderId = useSearchParams().get('folder');
  const { query, tree } = useFolders(troupe.id);
  const folder = tree.get(folderId);
  if (folderId && !folder && query.isSuccess && !query.isFetching) {
    return <DeadEnd title="This folder is not here" message="It may be in the trash." />;
  }

  const parentId = folder?.parentId ?? null;
  const back = { href: paths.folder(troupe.id, parentId), label: tree.get(parentId)?.title ?? 'Routines' };
  return (
    <Page
      back={folderId ? back : undefined}
      actions={
        <>
          {!troupe.isPersonal && (
            <LinkButton tone="quiet" icon={Users} href={paths.troupe(troupe.id)}>
              People
            </LinkButton>
          )}
          <AccountMenu />
        </>
      }
    >
      <LibraryHeading troupe={troupe} folderId={folderId} folder={folder} />
      <NewVersionBanner />
      <HomeScreenHint />
      <UnsavedTakes />
      <FolderContents key={`${troupe.id}/${folderId}`} troupe={troupe} folderId={folderId} />
    </Page>
  );
}
