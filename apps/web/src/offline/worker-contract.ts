// What pages and the service worker agree on. People's phones hold these names, so they cannot change.

/** Followed by the id of a build. */
export const APP_CACHE_PREFIX = 'runthrough.app/';

/** Followed by the id of a routine. */
export const KEPT_CACHE_PREFIX = 'runthrough.kept/';

export const KEPT_MEDIA_PATH =
  /^\/api\/v1\/(tracks|parts|videos|recordings)\/[\w-]+\/(audio|slices\/\d+|peaks|centroids|grid|file|poster)$/;

/** The worker's reply to a message, once it has tried to fetch any of the app's files that it lacks. */
export interface WorkerAnswer {
  buildId: string;
  isStored: boolean;
}
