'use client';

import { useQuery } from '@tanstack/react-query';
import Link from 'next/link';
import { serverInfoQuery } from '../api/server-info.ts';
import { paths } from '../app/paths.ts';
import { LoadingPage } from '../ui/progress.tsx';
import { useHashValue } from '../ui/use-hash-value.ts';
import { AccountCard, FirstAccountHint } from './account-card.tsx';
import { SignUpForm, SingleSignOnButton } from './account-forms.tsx';
import { enterApp, returnPath } from './session.ts';

const SIGN_IN_LINK = (
  <>
    Already have an account? <Link href={paths.signIn}>Sign in</Link>
  </>
);

export function SignUpScreen() {
  const firstAccountToken = useHashValue('invite') || undefined;
  const { data: server, isPending } = useQuery(serverInfoQuery);

  if (isPending) return <LoadingPage />;
  if (server?.signup === 'invite') {
    if (server.hasAccounts) {
      const lead = 'New accounts on this server need an invitation. Ask your troupe for one.';
      return (
        <AccountCard
          title={firstAccountToken ? 'This link has been used' : 'By invitation'}
          lead={lead}
          footer={SIGN_IN_LINK}
        />
      );
    }
    if (!firstAccountToken) return <FirstAccountHint />;
  }

  const inviteToken = server?.hasAccounts ? undefined : firstAccountToken;
  return (
    <AccountCard
      title="Make your account"
      lead="Then add a song, cut it into parts, and start drilling."
      footer={server?.hasAccounts && SIGN_IN_LINK}
    >
      <SignUpForm inviteToken={inviteToken} onSignedUp={() => enterApp(returnPath())} />
      <SingleSignOnButton wishes={() => ({ inviteToken, next: returnPath() })} />
    </AccountCard>
  );
}
