import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';

/** 192 random bits. In hex, since chat apps break a link at a trailing dash or take underscores for italics. */
export function newToken(): string {
  return randomBytes(24).toString('hex');
}

export function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

export function isSameToken(given: string, expected: string): boolean {
  return timingSafeEqual(Buffer.from(hashOf(given)), Buffer.from(hashOf(expected)));
}
