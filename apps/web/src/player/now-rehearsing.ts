import type { Session } from '@runthrough/shared';
import type { Part, Routine } from '@runthrough/shared/api';

/** What every view of the player is given. */
export interface NowRehearsing {
  routine: Routine;
  /** The part that is sounding, or is about to. */
  part: Part;
  session: Session;
}
