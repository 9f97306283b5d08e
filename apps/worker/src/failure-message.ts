import { isDiskFull, UnusableMedia } from '@runthrough/server';
import { WaitingForRoom } from './upkeep/waiting-for-room.ts';

/** What a person is told when work on their song, part, recording or video is given up. The details go to the log. */
export function failureMessage(error: unknown, thing: 'audio' | 'video' = 'audio'): string {
  if (error instanceof UnusableMedia || error instanceof WaitingForRoom) return error.message;
  if (isDiskFull(error)) return 'The server has run out of disk space. Free some, then try again.';
  return `The server could not prepare this ${thing}. Try again; if it keeps failing, the server’s log says why.`;
}
