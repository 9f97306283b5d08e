import { isVisiting, tokenOfRoutineId } from '../publishing/visitors/link-id.ts';

function withQuery(path: string, query: Record<string, string | null | undefined>): string {
  const search = new URLSearchParams(Object.entries(query).flatMap(([name, value]) => (value ? [[name, value]] : [])));
  return search.toString() ? `${path}?${search}` : path;
}

const visitorPath = (routineId: string) => `/s/${tokenOfRoutineId(routineId)}`;

/** The client is exported as static files, so ids go in query strings. */
export const paths = {
  library: '/',
  signIn: '/sign-in',
  signUp: '/sign-up',
  /** After the `#`, since it may hold a link's token. */
  signInThenGo: (next: string) => (next === '/' ? '/sign-in' : `/sign-in#${new URLSearchParams({ next })}`),
  settings: '/settings',
  admin: '/admin',
  remote: '/remote',
  secure: '/secure',
  troupe: (troupe: string) => withQuery('/troupe', { troupe }),
  progress: (routine: string) => withQuery('/progress', { routine }),
  publish: (routine: string) => withQuery('/publish', { routine }),
  folder: (troupe: string, folder: string | null) => withQuery('/', { troupe, folder }),
  trash: (troupe: string) => withQuery('/trash', { troupe }),
  moveTypes: (troupe: string, routine?: string) => withQuery('/move-types', { troupe, routine }),
  routine: (id: string, at: { part?: string; move?: string } = {}) =>
    isVisiting(id) ? withQuery(visitorPath(id), at) : withQuery('/routine', { id, ...at }),
  routineSettings: (id: string) => withQuery('/routine-settings', { id }),
  overview: (routine: string, part?: string) =>
    isVisiting(routine)
      ? withQuery(visitorPath(routine), { overview: 'moves', part })
      : withQuery('/overview', { routine, part }),
  countSheet: (routine: string) =>
    isVisiting(routine)
      ? withQuery(visitorPath(routine), { overview: 'counts' })
      : withQuery('/count-sheet', { routine }),
  cutSong: (routineId: string, trackId: string) => `/cut?routine=${routineId}&song=${trackId}`,
  suggestParts: (routineId: string, trackId: string) => `${paths.cutSong(routineId, trackId)}&suggest`,
  trimPart: (part: { id: string; routineId: string; trackId: string }) =>
    `${paths.cutSong(part.routineId, part.trackId)}&part=${part.id}`,
};
