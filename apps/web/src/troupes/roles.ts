import type { Role } from '@runthrough/shared/api';

export const ROLES: Record<Role, { name: string; asOne: string; may: string }> = {
  dancer: { name: 'Dancer', asOne: 'a dancer', may: 'Rehearses and comments' },
  coach: { name: 'Coach', asOne: 'a coach', may: 'Also writes and publishes routines' },
  owner: { name: 'Owner', asOne: 'an owner', may: 'Also invites and removes people' },
};

export const ROLE_NAMES = Object.keys(ROLES) as Role[];

export const PROGRESS_IS_VISIBLE = 'Your coaches can see how ready you are, and how much you have practised.';
