import { MAX_TITLE_CHARACTERS } from '@runthrough/shared';
import { useMutation } from '@tanstack/react-query';
import { Dialog } from './dialog.tsx';
import { Field, FieldForm, FormEnd } from './field.tsx';

interface NamingProps {
  title: string;
  name: string;
  onClose(): void;
}

/** Asks for the name of something new. */
export function NameDialog({ onSave, ...props }: NamingProps & { onSave(name: string): Promise<unknown> }) {
  const { mutate, error, isPending } = useMutation({
    mutationFn: (name: string) => onSave(name),
    onSuccess: props.onClose,
  });
  return <NameForm {...props} problem={error?.message} isPending={isPending} onSubmit={mutate} />;
}

interface NameFormProps extends NamingProps {
  problem: string | undefined;
  isPending: boolean;
  onSubmit(name: string): void;
}

export function NameForm({ title, name, problem, isPending, onSubmit, onClose }: NameFormProps) {
  return (
    <Dialog title={title} onClose={onClose}>
      <FieldForm onSubmit={(field) => onSubmit(field('name'))}>
        <NameField defaultValue={name} />
        <FormEnd problem={problem} isPending={isPending} />
      </FieldForm>
    </Dialog>
  );
}

/** The first field of a dialog, ready to be typed over. */
export function NameField({ defaultValue }: { defaultValue: string }) {
  return (
    <Field
      label="Name"
      name="name"
      autoComplete="off"
      defaultValue={defaultValue}
      maxLength={MAX_TITLE_CHARACTERS}
      isRequired
      autoFocus
      onFocus={({ target }) => (target as HTMLInputElement).select()}
    />
  );
}
