import { Refusal } from './refusal.ts';

export function futureTime(isoText: string): Date {
  const time = new Date(isoText);
  if (time <= new Date()) throw new Refusal('invalid', 'The expiry must lie in the future.');
  return time;
}
