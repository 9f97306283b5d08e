import type { ReactNode } from 'react';
import { FieldError, Form, Input, Label, Text, TextField, type TextFieldProps } from 'react-aria-components';
import styles from './field.module.css';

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
