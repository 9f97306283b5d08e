import { UnusableMedia } from '@runthrough/server';

/** What a person is told when work on their song, part, recording or video is given up. The details go to the log. */
export function failureMessage(error: unknown, thing: 'audio' | 'video' = 'audio'): string {
  if (error instanceof UnusableMedia) return error.message;
  if (/ENOSPC|No space left/.test(String(error)))
    return 'The server has run out of disk space. Free some, then try again.';
  return `The server could not prepare this ${thing}. Try again; if it keeps failing, the server’s log says why.`;
}
