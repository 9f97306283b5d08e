'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect } from 'react';
import { paths } from '../app/paths.ts';
import { StrayWords } from '../drafts/stray-words.tsx';
import { DeadEnd } from '../ui/dead-end.tsx';
import { LoadingPage } from '../ui/progress.tsx';
import { MeContext } from './known-me.ts';
import { useMe } from './session.ts';

/** Shows its children to a signed-in person, and sends anyone else to sign in and then back here. */
export function SignedIn({ children }: { children: ReactNode }) {
  const router = useRouter();
  const { data: me, error, refetch } = useMe();

  useEffect(() => {
    if (me !== null) return;
    router.replace(paths.signInThenGo(location.pathname + location.search));
  }, [me, router]);

  if (me)
    return (
      <MeContext value={me}>
        <StrayWords />
        {children}
      </MeContext>
    );
  if (error) return <DeadEnd title="Runthrough is not answering" message={error.message} onRetry={refetch} />;
  return <LoadingPage />;
}
