import { useMutation } from '@tanstack/react-query';
import { Dialog } from '../../ui/dialog.tsx';
import { Field, FieldForm, FormEnd } from '../../ui/field.tsx';
import { useSignedInMe } from '../known-me.ts';
import { deleteAccount } from '../session.ts';

export function DeleteAccountDialog({ onClose }: { onClose(): void }) {
  const { hasPassword } = useSignedInMe();
  const deleting = useMutation({ mutationFn: deleteAccount });
  return (
    <Dialog title="Delete your account?" onClose={onClose}>
      <FieldForm onSubmit={(field) => deleting.mutate(field('password'))}>
        <p>
          Your own routines, and any troupe that nobody else is in, are deleted with it, at once and for good. To keep
          one, export it as a zip first.
        </p>
        {hasPassword && (
          <Field label="Password" name="password" type="password" autoComplete="current-password" isRequired />
        )}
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
