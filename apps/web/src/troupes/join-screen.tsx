'use client';

import type { InvitePreview, Troupe } from '@runthrough/shared/api';
import { skipToken, useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { AccountCard } from '../accounts/account-card.tsx';
import { SignInForm, SignUpForm, SingleSignOnButton } from '../accounts/account-forms.tsx';
import { enterApp, useMe } from '../accounts/session.ts';
import { api, isPassingTrouble } from '../api/request.ts';
import { paths } from '../app/paths.ts';
import { Button } from '../ui/button.tsx';
import { DeadEnd } from '../ui/dead-end.tsx';
import { FieldForm, FormEnd } from '../ui/field.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { LoadingPage } from '../ui/progress.tsx';
import { useHashValue } from '../ui/use-hash-value.ts';
import { PROGRESS_IS_VISIBLE, ROLES } from './roles.ts';

export function JoinScreen() {
  const token = useHashValue('invite');
  const me = useMe();
  const preview = useQuery({
    queryKey: ['invite', token],
    queryFn: token === null ? skipToken : () => api.post<InvitePreview>('/invites/preview', { token }),
    staleTime: Number.POSITIVE_INFINITY,
  });

  if (preview.error) {
    const onRetry = isPassingTrouble(preview.error) ? preview.refetch : undefined;
    return <DeadEnd title="This invitation did not open" message={preview.error.message} onRetry={onRetry} />;
  }
  if (!preview.data || token === null || me.isPending) return <LoadingPage />;

  const { troupeId, troupeName, role, inviterName } = preview.data;
  return (
    <AccountCard
      title={`Join ${troupeName}`}
      lead={`${inviterName} has invited you as ${ROLES[role].asOne}.`}
      footer={role === 'dancer' && `${PROGRESS_IS_VISIBLE} Your own notes stay private.`}
    >
      <WaysIn token={token} landing={paths.folder(troupeId, null)} signedInAs={me.data?.name} />
    </AccountCard>
  );
}

function WaysIn({ token, landing, signedInAs }: { token: string; landing: string; signedInAs: string | undefined }) {
  const [hasAccount, setHasAccount] = useState(false);
  const joining = useMutation({
    mutationFn: () => api.post<Troupe>('/invites/accept', { token }),
    onSuccess: () => enterApp(landing),
  });

  if (signedInAs) {
    return (
      <FieldForm onSubmit={() => joining.mutate()}>
        <p>You are signed in as {signedInAs}.</p>
        <FormEnd label="Join" problem={joining.error?.message} isPending={joining.isPending || joining.isSuccess} />
      </FieldForm>
    );
  }
  return (
    <>
      {hasAccount ? (
        <SignInForm onSignedIn={() => joining.mutate()} />
      ) : (
        <SignUpForm inviteToken={token} onSignedUp={() => enterApp(landing)} />
      )}
      {joining.error && <ErrorNotice message={joining.error.message} />}
      <SingleSignOnButton wishes={() => ({ inviteToken: token, next: landing })} />
      <Button tone="quiet" onPress={() => setHasAccount(!hasAccount)}>
        {hasAccount ? 'I am new here' : 'I have an account here'}
      </Button>
    </>
  );
}
