'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { serverInfoQuery } from '../api/server-info.ts';
import { paths } from '../app/paths.ts';
import { Button } from '../ui/button.tsx';
import { Field, FieldForm } from '../ui/field.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { LoadingPage } from '../ui/progress.tsx';
import { AccountCard, FirstAccountHint } from './account-card.tsx';
import { returnPath, signIn } from './session.ts';

export function SignInScreen() {
  const router = useRouter();
  const { data: server, isPending } = useQuery(serverInfoQuery);
  const attempt = useMutation({ mutationFn: signIn, onSuccess: () => router.replace(returnPath()) });

  if (isPending && attempt.isIdle) return <LoadingPage />;
  if (server?.signup === 'invite' && !server.hasAccounts) return <FirstAccountHint />;
  return (
    <AccountCard
      title="Sign in"
      lead="Your routines are where you left them."
      footer={
        server?.signup === 'open' && (
          <>
            New here? <Link href={paths.signUp}>Make an account</Link>
          </>
        )
      }
    >
      <FieldForm onSubmit={(field) => attempt.mutate({ email: field('email'), password: field('password') })}>
        <Field label="Email" name="email" type="email" autoComplete="username" isRequired />
        <Field label="Password" name="password" type="password" autoComplete="current-password" isRequired />
        {attempt.error && <ErrorNotice message={attempt.error.message} />}
        <Button type="submit" tone="primary" isPending={attempt.isPending || attempt.isSuccess}>
          Sign in
        </Button>
      </FieldForm>
    </AccountCard>
  );
}
