import { useMutation } from '@tanstack/react-query';
import { AccountCard } from '../../accounts/account-card.tsx';
import { api } from '../../api/request.ts';
import { refreshRoutine } from '../../routines/routine-query.ts';
import { Field, FieldForm, FormEnd } from '../../ui/field.tsx';
import { routineIdOfLink } from './link-id.ts';

export function PasswordCard({ token }: { token: string }) {
  const unlocking = useMutation({
    mutationFn: (password: string) =>
      api.post(`/shared/${token}/unlock`, { password }).then(() => refreshRoutine(routineIdOfLink(token))),
  });
  return (
    <AccountCard title="This link has a password" lead="Whoever gave you the link can tell you.">
      <FieldForm onSubmit={(field) => unlocking.mutate(field('key'))}>
        <Field label="Password" name="key" type="password" autoComplete="off" isRequired autoFocus />
        <FormEnd label="Open" problem={unlocking.error?.message} isPending={unlocking.isPending} />
      </FieldForm>
    </AccountCard>
  );
}
