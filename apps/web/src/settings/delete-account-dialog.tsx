import { useMutation } from '@tanstack/react-query';
import { deleteAccount } from '../accounts/session.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Field, FieldForm, FormEnd } from '../ui/field.tsx';

export function DeleteAccountDialog({ onClose }: { onClose(): void }) {
  const deleting = useMutation({ mutationFn: deleteAccount });
  return (
    <Dialog title="Delete your account?" onClose={onClose}>
      <FieldForm onSubmit={(field) => deleting.mutate(field('password'))}>
        <p>
          Your own routines and their music are deleted with it, at once and for good. To keep one, export it as a zip
          first.
        </p>
        <Field label="Password" name="password" type="password" autoComplete="current-password" isRequired />
        <FormEnd
          tone="danger"
          label="Delete for good"
          problem={deleting.error?.message}
          isPending={deleting.isPending || deleting.isSuccess}
        />
      </FieldForm>
    </Dialog>
  );
}
