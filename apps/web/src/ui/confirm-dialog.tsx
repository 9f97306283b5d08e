import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Dialog } from './dialog.tsx';
import { FieldForm, FormEnd } from './field.tsx';

interface ConfirmDialogProps {
  title: string;
  label: string;
  tone?: 'danger' | 'primary';
  onConfirm(): Promise<unknown>;
  onClose(): void;
  /** What will happen. */
  children: ReactNode;
}

/** Only for what cannot be undone. Everything else happens at once, and offers Undo. */
export function ConfirmDialog({ title, label, tone = 'danger', onConfirm, onClose, children }: ConfirmDialogProps) {
  const { mutate, error, isPending } = useMutation({ mutationFn: () => onConfirm(), onSuccess: onClose });
  return (
    <Dialog title={title} onClose={onClose}>
      <FieldForm onSubmit={() => mutate()}>
        {children}
        <FormEnd tone={tone} label={label} problem={error?.message} isPending={isPending} />
      </FieldForm>
    </Dialog>
  );
}
