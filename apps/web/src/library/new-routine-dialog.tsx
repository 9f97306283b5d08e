import { MAX_TITLE_CHARACTERS } from '@runthrough/shared';
import type { Routine } from '@runthrough/shared/api';
import { useMutation } from '@tanstack/react-query';
import { createRoutine } from '../routines/routine-actions.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Field, FieldForm } from '../ui/field.tsx';
import { ErrorNotice } from '../ui/notice.tsx';

export function NewRoutineDialog({ onCreated, onClose }: { onCreated(routine: Routine): void; onClose(): void }) {
  const create = useMutation({ mutationFn: createRoutine, onSuccess: onCreated });
  return (
    <Dialog title="New routine" onClose={onClose}>
      <FieldForm onSubmit={(field) => create.mutate({ title: field('title'), subtitle: field('subtitle') })}>
        <Field label="Title" name="title" autoComplete="off" maxLength={MAX_TITLE_CHARACTERS} isRequired autoFocus />
        <Field
          label="Subtitle"
          name="subtitle"
          autoComplete="off"
          hint="Optional: the show, the group or the date."
          maxLength={MAX_TITLE_CHARACTERS}
        />
        {create.error && <ErrorNotice message={create.error.message} />}
        <Button type="submit" tone="primary" isPending={create.isPending || create.isSuccess}>
          Make routine
        </Button>
      </FieldForm>
    </Dialog>
  );
}
