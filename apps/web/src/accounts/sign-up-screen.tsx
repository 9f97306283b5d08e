'use client';

import { MIN_PASSWORD_CHARACTERS } from '@runthrough/shared';
import { useMutation, useQuery } from '@tanstack/react-query';
import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { useSyncExternalStore } from 'react';
import { serverInfoQuery } from '../api/server-info.ts';
import { paths } from '../app/paths.ts';
import { Button } from '../ui/button.tsx';
import { Field, FieldForm } from '../ui/field.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { LoadingPage } from '../ui/progress.tsx';
import { AccountCard, FirstAccountHint } from './account-card.tsx';
import { signUp } from './session.ts';

const SIGN_IN_LINK = (
  <>
    Already have an account? <Link href={paths.signIn}>Sign in</Link>
  </>
);

export function SignUpScreen() {
  const router = useRouter();
  const inviteToken = useInviteToken();
  const { data: server, isPending } = useQuery(serverInfoQuery);
  const attempt = useMutation({ mutationFn: signUp, onSuccess: () => router.replace(paths.library) });

  if (isPending && attempt.isIdle) return <LoadingPage />;
  if (server?.signup === 'invite' && attempt.isIdle) {
    if (server.hasAccounts) {
      const lead = 'New accounts on this server need an invitation. Ask whoever runs it.';
      return (
        <AccountCard
          title={inviteToken ? 'This link has been used' : 'By invitation'}
          lead={lead}
          footer={SIGN_IN_LINK}
        />
      );
    }
    if (!inviteToken) return <FirstAccountHint />;
  }

  return (
    <AccountCard
      title="Make your account"
      lead="Then add a song, cut it into parts, and start drilling."
      footer={server?.hasAccounts && SIGN_IN_LINK}
    >
      <FieldForm
        onSubmit={(field) =>
          attempt.mutate({ name: field('name'), email: field('email'), password: field('password'), inviteToken })
        }
      >
        <Field label="Name" name="name" autoComplete="name" isRequired />
        <Field
          label="Email"
          name="email"
          type="email"
          autoComplete="username"
          hint="For signing in. No mail is sent."
          isRequired
        />
        <Field
          label="Password"
          name="password"
          type="password"
          autoComplete="new-password"
          hint={`At least ${MIN_PASSWORD_CHARACTERS} characters.`}
          minLength={MIN_PASSWORD_CHARACTERS}
          isRequired
        />
        {attempt.error && <ErrorNotice message={attempt.error.message} />}
        <Button type="submit" tone="primary" isPending={attempt.isPending || attempt.isSuccess}>
          Make account
        </Button>
      </FieldForm>
    </AccountCard>
  );
}

function useInviteToken(): string | undefined {
  return useSyncExternalStore(
    (onChange) => {
      addEventListener('hashchange', onChange);
      return () => removeEventListener('hashchange', onChange);
    },
    () => new URLSearchParams(location.hash.slice(1)).get('invite') ?? undefined,
    () => undefined,
  );
}
