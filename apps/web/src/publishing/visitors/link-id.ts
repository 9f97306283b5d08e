const PREFIX = 'link:';

/** What a link publishes is cached and played like any routine, under an id that holds its token. */
export const routineIdOfLink = (token: string) => PREFIX + token;

/** Undefined for a routine that is read as a member. */
export const tokenOfRoutineId = (routineId: string) =>
  routineId.startsWith(PREFIX) ? routineId.slice(PREFIX.length) : undefined;

export const isVisiting = (routineId: string) => routineId.startsWith(PREFIX);
