import type { Services, Transaction } from '@runthrough/server';
import { searchTextOf } from '@runthrough/shared';
import type { Page, User, UserChanges, UserQuery } from '@runthrough/shared/api';
import { pageByCount } from '../http/paging.ts';
import { notFound, Refusal } from '../http/refusal.ts';

const select = { id: true, name: true, email: true, isAdmin: true, isDisabled: true, createdAt: true } as const;

function presentUser(user: Omit<User, 'createdAt'> & { createdAt: Date }): User {
  return { ...user, createdAt: user.createdAt.toISOString() };
}

/** Newest first. Accounts are few enough to be searched here, where accents can be folded. */
export function listUsers({ db }: Services, query: UserQuery): Promise<Page<User>> {
  const wanted = searchTextOf(query.text.trim());
  return pageByCount(query, async () => {
    const users = await db.user.findMany({ select, orderBy: [{ createdAt: 'desc' }, { id: 'asc' }] });
    return users.filter(({ name, email }) => searchTextOf(name, email).includes(wanted)).map(presentUser);
  });
}

/** Disabling signs them out everywhere. Their invitations and links rest until they are enabled again. */
export async function changeUser(
  { db, events }: Pick<Services, 'db' | 'events'>,
  id: string,
  changes: UserChanges,
): Promise<User> {
  const changed = await db.$transaction(async (tx) => {
    if (!(await tx.user.findUnique({ where: { id } }))) throw notFound('account');
    const user = await keepingAnAdmin(tx, () => tx.user.update({ where: { id }, data: changes, select }));
    if (user.isDisabled) await tx.session.deleteMany({ where: { userId: id } });
    return user;
  });
  await events.publish(id);
  return presentUser(changed);
}

/** Refuses a change that takes away the last admin of a server that still has people. */
export async function keepingAnAdmin<Result>(tx: Transaction, change: () => Promise<Result>): Promise<Result> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('admins'))`;
  const hasAdmin = async () => (await tx.user.count({ where: { isAdmin: true, isDisabled: false } })) > 0;
  const hadAdmin = await hasAdmin();
  const result = await change();
  if (hadAdmin && !(await hasAdmin()) && (await tx.user.count()) > 0) {
    throw new Refusal('in-use', 'This server needs an admin. Make someone else one first.');
  }
  return result;
}
