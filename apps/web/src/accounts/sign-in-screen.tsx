'use client';

import { useQuery } from '@tanstack/react-query';
import Link from 'next/link';
import { useEffect, useState } from 'react';
import { serverInfoQuery } from '../api/server-info.ts';
import { isVisitorPath } from '../app/navigation.ts';
import { paths } from '../app/paths.ts';
import { ErrorNotice } from '../ui/notice.tsx';
import { LoadingPage } from '../ui/progress.tsx';
import { AccountCard, FirstAccountHint } from './account-card.tsx';
import { SignInForm, SingleSignOnButton } from './account-forms.tsx';
import { enterApp, returnPath } from './session.ts';

export function SignInScreen() {
  const { data: server, isPending } = useQuery(serverInfoQuery);
  const problem = useSingleSignOnProblem();

  if (isPending) return <LoadingPage />;
  if (server?.signup === 'invite' && !server.hasAccounts) return <FirstAccountHint />;
  return (
    <AccountCard
      title="Sign in"
      lead={
        isVisitorPath(returnPath())
          ? 'The copy goes into your own routines, so it needs your account.'
          : 'Your routines are where you left them.'
      }
      footer={
        <>
          Forgot your password? Whoever runs this server can make you a link.{' '}
          {server?.signup === 'open' && (
            <>
              New here? <Link href={paths.signUp + location.hash}>Make an account</Link>
            </>
          )}
        </>
      }
    >
      {problem && <ErrorNotice message={problem} />}
      <SignInForm onSignedIn={() => enterApp(returnPath())} />
      <SingleSignOnButton wishes={() => ({ next: returnPath() })} />
    </AccountCard>
  );
}

/** The server leaves it in a cookie when it sends the browser here. */
function useSingleSignOnProblem(): string | undefined {
  const [problem, setProblem] = useState<string>();
  useEffect(() => {
    const [, encoded] = /(?:^|; )runthrough\.sso-problem=([^;]+)/.exec(document.cookie) ?? [];
    if (!encoded) return;
    setProblem(decodeURIComponent(encoded));
    // biome-ignore lint/suspicious/noDocumentCookie: plain HTTP has no Cookie Store API
    document.cookie = `runthrough.sso-problem=; path=${paths.signIn}; max-age=0`;
  }, []);
  return problem;
}
