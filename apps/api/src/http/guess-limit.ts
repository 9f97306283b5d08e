import type { FastifyRequest } from 'fastify';
import { countAttempt } from './attempts.ts';
import { Refusal } from './refusal.ts';

const WINDOW_MINUTES = 10;

/** A whole class may mistype a link's password from behind one address. An account's is one person's. */
const MOST_WRONG_GUESSES = { account: 10, link: 120 };

/**
 * Runs a check of a password, unless this address has lately got it wrong too often. Only wrong guesses count, and
 * each address has its own count, so nobody can lock someone else out.
 */
export async function withGuessLimit<Result>(
  request: FastifyRequest,
  [kind, name]: [keyof typeof MOST_WRONG_GUESSES, string],
  check: () => Promise<Result>,
): Promise<Result> {
  const { db } = request.server.services;
  const guesser = `${kind} ${name.toLowerCase()} ${networkOf(request.ip)}`;
  // It counts as wrong until it has proved right, so guesses that are sent all at once are counted too.
  const { count, leftMs, takeBack } = await countAttempt(db, guesser, WINDOW_MINUTES * 60_000);
  let isWrong = false;
  try {
    if (count <= MOST_WRONG_GUESSES[kind]) return await check();
    const minutes = Math.ceil(leftMs / 60_000);
    throw new Refusal('too-many-requests', `There were too many wrong passwords. Try again in ${minutes} min.`);
  } catch (error) {
    isWrong = error instanceof Refusal && error.reason === 'wrong-password';
    throw error;
  } finally {
    if (!isWrong) await takeBack();
  }
}

/** One household has a whole IPv6 /64 to choose addresses from. */
function networkOf(address: string): string {
  if (!address.includes(':') || address.includes('.')) return address;
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  return [...head, ...Array(Math.max(0, 8 - head.length - tail.length)).fill('0'), ...tail].slice(0, 4).join(':');
}
