import { clamp, roundToMillisecond } from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { player } from '../../player/app-player.ts';
import { playheadSeconds } from '../../player/use-playhead.ts';

/** What a thread of comments is on. */
export interface Topic {
  kind: 'part' | 'video';
  id: string;
  routineId: string;
  /** Who can read them, to open a sentence. */
  readers: string;
  /** Where it is playing, if it is in the player, and whether a new comment is likely to be about that moment. */
  momentNow(): { seconds: number; isMeant: boolean } | null;
}

export function topicOfPart({ id, routineId, startSeconds, endSeconds }: Part): Topic {
  return {
    ...{ id, routineId, readers: 'Everybody in the troupe' },
    kind: 'part',
    momentNow() {
      if (player.now()?.step.section.id !== id) return null;
      const seconds = clamp(roundToMillisecond(playheadSeconds()), startSeconds, endSeconds);
      return { seconds, isMeant: seconds > startSeconds };
    },
  };
}
