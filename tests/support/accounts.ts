import { createHmac, randomBytes, randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';

export const PASSWORD = 'five six seven eight';

const fromApi = createRequire(new URL('../../apps/api/package.json', import.meta.url));
const { hashPassword } = await import(fromApi.resolve('better-auth/crypto'));
export const PASSWORD_HASH = await hashPassword(PASSWORD);

export async function insertAccount(db, { password, ...fields }) {
  const id = randomUUID();
  const accounts = { create: { id, providerId: 'credential', accountId: id, password: PASSWORD_HASH } };
  await db.user.create({ data: { id, ...fields, accounts }, select: { id: true } });
  return { id, name: fields.name, email: fields.email, password };
}

export function sessionRow(userId) {
  return {
    id: randomUUID(),
    token: randomBytes(16).toString('hex'),
    userId,
    expiresAt: new Date(Date.now() + 90 * 86_400_000),
  };
}

/** Returns its bearer token. */
export async function insertSession(db, user, fields = {}) {
  return (await db.session.create({ data: { ...sessionRow(user.id), ...fields } })).token;
}

/** A new session, as a browser would hold it. */
export async function sessionCookie({ db, app }, user) {
  const token = await insertSession(db, user, { userAgent: 'Mozilla/5.0 (X11; Linux x86_64) Chrome/140.0' });
  const signature = createHmac('sha256', app.authSecret).update(token).digest('base64');
  return { name: 'runthrough.session_token', value: encodeURIComponent(`${token}.${signature}`), httpOnly: true };
}
