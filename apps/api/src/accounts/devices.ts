import type { Device } from '@runthrough/shared/api';
import Bowser from 'bowser';
import { notFound } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';

/** This one first, then those that were used last. */
export async function listDevices({ db, user, sessionId }: Scope): Promise<Device[]> {
  const sessions = await db.session.findMany({
    where: { userId: user.id, expiresAt: { gt: new Date() } },
    orderBy: { updatedAt: 'desc' },
  });
  return sessions
    .map((session) => ({
      id: session.id,
      name: deviceNameOf(session.userAgent),
      address: session.ipAddress || null,
      signedInAt: session.createdAt.toISOString(),
      usedAt: session.updatedAt.toISOString(),
      isCurrent: session.id === sessionId,
    }))
    .sort((a, b) => Number(b.isCurrent) - Number(a.isCurrent));
}

export async function signOutDevice({ db, user, events }: Scope, id: string): Promise<void> {
  const { count } = await db.session.deleteMany({ where: { id, userId: user.id } });
  if (count === 0) throw notFound('device');
  await events.publish(user.id);
}

export async function signOutOtherDevices({ db, user, sessionId, events }: Scope): Promise<void> {
  await db.session.deleteMany({ where: { userId: user.id, id: { not: sessionId } } });
  await events.publish(user.id);
}

export function deviceNameOf(userAgent: string | null | undefined): string {
  if (!userAgent) return 'A program';
  const { browser, os, platform } = Bowser.parse(userAgent.slice(0, 500));
  const device = platform.vendor === 'Apple' && platform.model ? platform.model : os.name;
  return [browser.name || 'A program', device].filter(Boolean).join(' on ');
}
