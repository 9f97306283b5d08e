import { MAX_TITLE_CHARACTERS } from '@runthrough/shared';
import type { Destination } from '@runthrough/shared/api';
import { useMutation } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { paths } from '../app/paths.ts';
import { createRoutine } from '../routines/routine-actions.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Field, FieldForm, FormEnd } from '../ui/field.tsx';

export function NewRoutineButton({ destination }: { destination: Destination }) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button tone="primary" icon={Plus} onPress={() => setIsOpen(true)}>
        New routine
      </Button>
      {isOpen && <NewRoutineDialog destination={destination} onClose={() => setIsOpen(false)} />}
    </>
  );
}

function NewRoutineDialog({ destination, onClose }: { destination: Destination; onClose(): void }) {
  const router = useRouter();
  const create = useMutation({ mutationFn: createRoutine, onSuccess: ({ id }) => router.push(paths.routine(id)) });
  return (
    <Dialog title="New routine" onClose={onClose}>
      <FieldForm
        onSubmit={(field) => create.mutate({ ...destination, title: field('title'), subtitle: field('subtitle') })}
      >
        <Field label="Title" name="title" autoComplete="off" maxLength={MAX_TITLE_CHARACTERS} isRequired autoFocus />
        <Field
          label="Subtitle"
          name="subtitle"
          autoComplete="off"
          hint="Optional: the show, the group or the date."
          maxLength={MAX_TITLE_CHARACTERS}
        />
        <FormEnd
          label="Make routine"
          problem={create.error?.message}
          isPending={create.isPending || create.isSuccess}
        />
      </FieldForm>
    </Dialog>
  );
}
