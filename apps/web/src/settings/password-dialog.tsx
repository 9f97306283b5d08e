import { MAX_PASSWORD_CHARACTERS, MIN_PASSWORD_CHARACTERS } from '@runthrough/shared';
import type { PasswordChange } from '@runthrough/shared/api';
import { useMutation } from '@tanstack/react-query';
import { api } from '../api/request.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Field, FieldForm, FormEnd } from '../ui/field.tsx';
import { tell } from '../ui/toasts.tsx';
import { refreshDevices } from './device-list.tsx';

export function PasswordDialog({ email, onClose }: { email: string; onClose(): void }) {
  const changing = useMutation({
    mutationFn: (change: PasswordChange) => api.put('/me/password', change).then(refreshDevices),
    onSuccess() {
      tell('Your password is changed, and your other devices are signed out.');
      onClose();
    },
  });
  return (
    <Dialog title="Change password" onClose={onClose}>
      <FieldForm
        onSubmit={(field) => changing.mutate({ currentPassword: field('current'), newPassword: field('new') })}
      >
        {/* It tells a password manager which account this is. */}
        <input hidden readOnly autoComplete="username" value={email} />
        <Field
          label="Current password"
          name="current"
          type="password"
          autoComplete="current-password"
          isRequired
          autoFocus
        />
        <Field
          label="New password"
          name="new"
          type="password"
          autoComplete="new-password"
          hint={`At least ${MIN_PASSWORD_CHARACTERS} characters.`}
          minLength={MIN_PASSWORD_CHARACTERS}
          maxLength={MAX_PASSWORD_CHARACTERS}
          isRequired
        />
        <FormEnd problem={changing.error?.message} isPending={changing.isPending} />
      </FieldForm>
    </Dialog>
  );
}
