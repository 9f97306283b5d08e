import type { PasswordChange } from '@runthrough/shared/api';
import { useMutation } from '@tanstack/react-query';
import { queryClient } from '../../api/query-client.ts';
import { api } from '../../api/request.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Field, FieldForm, FormEnd } from '../../ui/field.tsx';
import { tell } from '../../ui/toasts.tsx';
import { NewPasswordField } from '../account-forms.tsx';
import { useSignedInMe } from '../known-me.ts';

export function PasswordDialog({ onClose }: { onClose(): void }) {
  const { email, hasPassword } = useSignedInMe();
  const changing = useMutation({
    mutationFn: (change: PasswordChange) => api.put('/me/password', change).then(() => queryClient.invalidateQueries()),
    onSuccess() {
      tell('Your password is changed, and your other devices are signed out.');
      onClose();
    },
  });
  return (
    <Dialog title={hasPassword ? 'Change password' : 'Set a password'} onClose={onClose}>
      <FieldForm
        onSubmit={(field) => changing.mutate({ currentPassword: field('current'), newPassword: field('new') })}
      >
        {/* It tells a password manager which account this is. */}
        <input hidden readOnly autoComplete="username" value={email} />
        {hasPassword && (
          <Field
            label="Current password"
            name="current"
            type="password"
            autoComplete="current-password"
            isRequired
            autoFocus
          />
        )}
        <NewPasswordField />
        <FormEnd problem={changing.error?.message} isPending={changing.isPending} />
      </FieldForm>
    </Dialog>
  );
}
