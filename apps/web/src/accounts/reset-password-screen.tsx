'use client';

import { useMutation } from '@tanstack/react-query';
import { paths } from '../app/paths.ts';
import { FieldForm, FormEnd } from '../ui/field.tsx';
import { useHashValue } from '../ui/use-hash-value.ts';
import { AccountCard } from './account-card.tsx';
import { NewPasswordField } from './account-forms.tsx';
import { enterApp, resetPassword } from './session.ts';

export function ResetPasswordScreen() {
  const token = useHashValue('token') ?? '';
  const { mutate, error, isPending, isSuccess } = useMutation({
    mutationFn: resetPassword,
    onSuccess: () => enterApp(paths.library),
  });
  return (
    <AccountCard title="Choose a new password" lead="You are then signed in here, and signed out everywhere else.">
      <FieldForm onSubmit={(field) => mutate({ token, newPassword: field('new') })}>
        <NewPasswordField />
        <FormEnd problem={error?.message} isPending={isPending || isSuccess} />
      </FieldForm>
    </AccountCard>
  );
}
