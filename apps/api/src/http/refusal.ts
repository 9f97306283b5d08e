import type { Problem } from '@runthrough/shared/api';

/** Every way in which a request can be refused, with its status. The names are part of the API. */
export const REFUSAL_STATUS = {
  invalid: 400,
  'not-signed-in': 401,
  'wrong-password': 401,
  'password-needed': 401,
  disabled: 403,
  forbidden: 403,
  'invite-needed': 403,
  'foreign-origin': 403,
  'not-found': 404,
  duplicate: 409,
  'in-use': 409,
  'not-ready': 409,
  'limit-reached': 409,
  'stale-edit': 409,
  'too-large': 413,
  'bad-archive': 422,
  'newer-archive': 422,
  'too-many-requests': 429,
  unavailable: 503,
} as const;

/** An expected "no". Its message is shown to people as it is. */
export class Refusal extends Error {
  readonly reason: keyof typeof REFUSAL_STATUS;
  readonly current: Problem['current'];

  constructor(reason: keyof typeof REFUSAL_STATUS, message: string, current?: Problem['current']) {
    super(message);
    this.reason = reason;
    this.current = current;
  }
}

export function notFound(thing: string): Refusal {
  return new Refusal('not-found', `This ${thing} was not found. It may have been deleted, or belong to someone else.`);
}
