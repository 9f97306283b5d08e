import { MAX_PASSWORD_CHARACTERS, MIN_PASSWORD_CHARACTERS } from '@runthrough/shared';
import type { SingleSignOnStart } from '@runthrough/shared/api';
import { useMutation, useQuery } from '@tanstack/react-query';
import { KeyRound } from 'lucide-react';
import { serverInfoQuery } from '../api/server-info.ts';
import { Button } from '../ui/button.tsx';
import { Field, FieldForm, FormEnd } from '../ui/field.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { signIn, signUp, startSingleSignOn } from './session.ts';

export function SignInForm({ onSignedIn }: { onSignedIn(): unknown }) {
  const { mutate, error, isPending, isSuccess } = useMutation({ mutationFn: signIn, onSuccess: onSignedIn });
  return (
    <FieldForm onSubmit={(field) => mutate({ email: field('email'), password: field('password') })}>
      <Field label="Email" name="email" type="email" autoComplete="username" isRequired />
      <Field label="Password" name="password" type="password" autoComplete="current-password" isRequired />
      <FormEnd label="Sign in" problem={error?.message} isPending={isPending || isSuccess} />
    </FieldForm>
  );
}

export function SignUpForm({ inviteToken, onSignedUp }: { inviteToken: string | undefined; onSignedUp(): unknown }) {
  const { mutate, error, isPending, isSuccess } = useMutation({ mutationFn: signUp, onSuccess: onSignedUp });
  return (
    <FieldForm
      onSubmit={(field) => mutate({ name: field('name'), email: field('email'), password: field('new'), inviteToken })}
    >
      <Field label="Name" name="name" autoComplete="name" isRequired />
      <Field
        label="Email"
        name="email"
        type="email"
        autoComplete="username"
        hint="For signing in. No mail is sent."
        isRequired
      />
      <NewPasswordField label="Password" />
      <FormEnd label="Make account" problem={error?.message} isPending={isPending || isSuccess} />
    </FieldForm>
  );
}

export function NewPasswordField({ label = 'New password' }: { label?: string }) {
  return (
    <Field
      label={label}
      name="new"
      type="password"
      autoComplete="new-password"
      hint={`At least ${MIN_PASSWORD_CHARACTERS} characters.`}
      minLength={MIN_PASSWORD_CHARACTERS}
      maxLength={MAX_PASSWORD_CHARACTERS}
      isRequired
    />
  );
}

/** Nothing, on a server without single sign-on. */
export function SingleSignOnButton({ wishes }: { wishes(): SingleSignOnStart }) {
  const name = useQuery(serverInfoQuery).data?.singleSignOn?.name;
  const { mutate, error, isPending } = useMutation({ mutationFn: startSingleSignOn });
  return (
    name && (
      <>
        <Button icon={KeyRound} isPending={isPending} onPress={() => mutate(wishes())}>
          Continue with {name}
        </Button>
        {error && <ErrorNotice message={error.message} />}
      </>
    )
  );
}
