import type { ReactNode } from 'react';
import { FieldError, Form, Input, Label, Text, TextField, type TextFieldProps } from 'react-aria-components';
import { Button } from './button.tsx';
import styles from './field.module.css';
import { ErrorNotice } from './notice.tsx';

interface FieldProps extends TextFieldProps {
  label: string;
  hint?: string;
  placeholder?: string;
}

export function Field({ label, hint, placeholder, ...props }: FieldProps) {
  return (
    <TextField {...props} className={styles.field}>
      <Label className={styles.label}>{label}</Label>
      <Input className={styles.input} placeholder={placeholder} dir="auto" />
      {hint && (
        <Text slot="description" className={styles.hint}>
          {hint}
        </Text>
      )}
      <FieldError className={styles.error} />
    </TextField>
  );
}

/** A form of `Field`s. `onSubmit` reads each by its name. */
export function FieldForm({
  onSubmit,
  children,
}: {
  onSubmit(field: (name: string) => string): void;
  children: ReactNode;
}) {
  return (
    <Form
      className={styles.form}
      // Should it be sent before the script has loaded, a password must not end up in the address.
      method="post"
      onSubmit={(event) => {
        event.preventDefault();
        const data = new FormData(event.currentTarget);
        onSubmit((name) => String(data.get(name) ?? ''));
      }}
    >
      {children}
    </Form>
  );
}

interface FormEndProps {
  problem: string | undefined;
  isPending: boolean;
  label?: string;
  tone?: 'primary' | 'danger';
}

/** Why the form was refused, if it was, and its button. */
export function FormEnd({ problem, isPending, label = 'Save', tone = 'primary' }: FormEndProps) {
  return (
    <>
      {problem && <ErrorNotice message={problem} />}
      <Button type="submit" tone={tone} isPending={isPending}>
        {label}
      </Button>
    </>
  );
}
