import { MAX_TITLE_CHARACTERS } from '@runthrough/shared';
import { useMutation } from '@tanstack/react-query';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';
import { Field, FieldForm } from './field.tsx';
import { ErrorNotice } from './notice.tsx';

interface RenameDialogProps {
  title: string;
  name: string;
  onSave(name: string): Promise<unknown>;
  onClose(): void;
}

export function RenameDialog({ title, name, onSave, onClose }: RenameDialogProps) {
  const rename = useMutation({ mutationFn: (newName: string) => onSave(newName), onSuccess: onClose });
  return (
    <Dialog title={title} onClose={onClose}>
      <FieldForm onSubmit={(field) => rename.mutate(field('name'))}>
        <Field
          label="Name"
          name="name"
          defaultValue={name}
          maxLength={MAX_TITLE_CHARACTERS}
          isRequired
          autoFocus
          onFocus={({ target }) => (target as HTMLInputElement).select()}
        />
        {rename.error && <ErrorNotice message={rename.error.message} />}
        <Button type="submit" tone="primary" isPending={rename.isPending}>
          Save
        </Button>
      </FieldForm>
    </Dialog>
  );
}
