import type { Routine, Track } from '@runthrough/shared/api';

export function trackOf(routine: Routine | undefined, part: { trackId: string } | undefined): Track | undefined {
  return routine?.tracks.find(({ id }) => id === part?.trackId);
}
