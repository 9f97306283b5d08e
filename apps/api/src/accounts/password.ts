import type { PasswordChange } from '@runthrough/shared/api';
import { Refusal } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';
import type { Auth } from './auth.ts';
import { signOutOtherDevices } from './devices.ts';

export async function assertOwnPassword({ db, user }: Scope, auth: Auth, password: string): Promise<void> {
  const account = await db.account.findFirst({ where: { userId: user.id, providerId: 'credential' } });
  const hasher = (await auth.$context).password;
  if (!account?.password || !(await hasher.verify({ hash: account.password, password }))) {
    throw new Refusal('wrong-password', 'That is not your current password.');
  }
}

/** Whoever knew the old password is signed out. */
export async function changePassword(scope: Scope, auth: Auth, change: PasswordChange): Promise<void> {
  await assertOwnPassword(scope, auth, change.currentPassword);
  const { password, internalAdapter } = await auth.$context;
  await internalAdapter.updatePassword(scope.user.id, await password.hash(change.newPassword));
  await signOutOtherDevices(scope);
}
