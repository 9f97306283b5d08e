import type { Role } from '@runthrough/shared/api';
import { notFound, Refusal } from '../http/refusal.ts';

/** How someone stands to a thing: by their role in its troupe, by a link to it, or as the server's admin. */
export type Standing = Role | 'link' | 'link-with-downloads' | 'admin';

export type Action =
  /** Read a troupe's routines, comment, and keep one's own notes, settings and progress. */
  | 'view'
  /** Write, release and publish routines, and see drafts, the trash, links and everybody's progress. */
  | 'edit'
  /** Invite, promote and remove people, and see their email addresses. */
  | 'manage'
  /** No role has it: a comment is its author's alone to rewrite. */
  | 'rewrite'
  | 'listen'
  | 'download'
  | 'administer';

const GRANTS: Record<Standing, Action[]> = {
  owner: ['view', 'edit', 'manage'],
  coach: ['view', 'edit'],
  dancer: ['view'],
  link: ['listen'],
  'link-with-downloads': ['listen', 'download'],
  // Running the server gives no way into anybody's routines.
  admin: ['administer'],
};

const WHO_MAY: Record<Action, string> = {
  view: 'Only a member of its troupe can do that.',
  edit: 'Only a coach can do that.',
  manage: 'Only an owner of the troupe can do that.',
  rewrite: 'Only its author can change a comment.',
  listen: 'That needs a published link.',
  download: 'This link does not allow downloads.',
  administer: 'Only an admin of this server can do that.',
};

/** The one access rule. Whatever is not granted above is denied. */
export function may(standing: Standing | undefined, action: Action): boolean {
  return standing !== undefined && GRANTS[standing].includes(action);
}

/** Throws unless it is allowed. Someone who may not even see the thing is told that it was not found. */
export function enforce(
  standing: Standing | undefined,
  action: Action,
  thing: { name: string; seenWith: Action },
): void {
  if (!may(standing, thing.seenWith)) throw notFound(thing.name);
  if (!may(standing, action)) throw new Refusal('forbidden', WHO_MAY[action]);
}

export function rolesThatMay(action: Action): Role[] {
  return (['owner', 'coach', 'dancer'] as const).filter((role) => may(role, action));
}
