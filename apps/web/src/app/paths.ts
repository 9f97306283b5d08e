/** The client is exported as static files, so ids go in query strings. */
export const paths = {
  library: '/',
  signIn: '/sign-in',
  signUp: '/sign-up',
  routine: (routineId: string) => `/routine?id=${routineId}`,
  cutSong: (routineId: string, trackId: string) => `/cut?routine=${routineId}&song=${trackId}`,
  trimPart: (part: { id: string; routineId: string; trackId: string }) =>
    `${paths.cutSong(part.routineId, part.trackId)}&part=${part.id}`,
};
