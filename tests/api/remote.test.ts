import { randomUUID } from 'node:crypto';
import { expect, it } from 'vitest';
import { insertSession } from '../support/accounts.ts';
import { clientFor, followStream, signUp } from '../support/client.ts';
import { sharedService } from '../support/service.ts';

const service = sharedService();

it('passes reports and commands between the devices of one account alone, while they are signed in', async () => {
  const [laptop, stranger] = [await signUp(service), await signUp(service)];
  const phone = clientFor(service, await insertSession(service.db, laptop.user));
  const playerId = randomUUID();
  const follow = (client, query = '') => followStream(service, client, `/me/players/events${query}`);
  const [atPhone, atStranger] = [await follow(phone), await follow(stranger)];
  const atLaptop = await follow(laptop, `?playerId=${playerId}`);
  const newsAt = ({ events }) => events.filter(({ type }) => type !== 'roll-call');

  await stranger.post(`/me/players/${playerId}/commands`, { action: 'play' });
  await phone.post(`/me/players/${playerId}/commands`, { action: 'pause' });
  await laptop.put(`/me/players/${playerId}`, { nowPlaying: null });
  await expect.poll(() => newsAt(atLaptop)).toMatchObject([{ command: { action: 'pause' } }, { type: 'report' }]);
  expect(newsAt(atStranger)).toMatchObject([{ command: { action: 'play' } }]);

  await phone.delete('/me/devices');
  await expect.poll(() => atLaptop.hasEnded).toBe(true);
  await expect.poll(() => newsAt(atPhone).at(-1)).toMatchObject({ type: 'left', playerId });
  for (const stream of [atPhone, atStranger]) stream.stop();
});
